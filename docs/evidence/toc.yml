- name: Overview
  href: index.md
- name: Coverage
  href: coverage.md
- name: Simulations of intervals and tests
  href: simulations.md
- name: Simulations of decisions
  href: decisions.md
- name: Speed
  href: speed.md
- name: Agreement with R and SciPy
  href: agreement.md
