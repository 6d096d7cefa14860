- name: Overview
  href: index.md
- name: Architecture
  href: architecture.md
- name: Adding to the library
  href: adding.md
- name: Releasing
  href: releasing.md
