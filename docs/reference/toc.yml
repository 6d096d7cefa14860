- name: Overview
  href: index.md
- name: Glossary
  href: glossary.md
- name: Warnings
  href: warnings.md
- name: Where to start in the API
  href: api.md
- name: Options
  href: options.md
- name: Errors and limits
  href: limits.md
- name: Statistics
  href: statistics.md
- name: Resamplers
  href: resamplers.md
- name: Models
  href: models.md
- name: Experiments and decisions
  href: decisions.md
- name: Formulas
  href: formulas.md
- name: Rules of the default interval
  href: rules.md
- name: Formulas of the default interval
  href: default-formulas.md
- name: CSV files, columns and labels
  href: files.md
- name: Stored formats
  href: formats.md
- name: Platforms
  href: platforms.md
- name: Reproducibility
  href: reproducibility.md
- name: The random streams
  href: random-streams.md
