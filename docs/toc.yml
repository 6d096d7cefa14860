- name: Getting started
  href: getting-started/index.md
- name: Guides
  href: guides/
- name: Reference
  href: reference/
- name: API
  href: ../artifacts/api/
- name: Evidence
  href: evidence/
- name: Contributing
  href: contributing/
- name: Changelog
  href: ../CHANGELOG.md
