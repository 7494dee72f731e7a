# The Debian package, for nfpm. The script "package" sets the variables and fills .dist.
name: clc
arch: ${ARCH}
version: ${VERSION}
version_schema: none
maintainer: ${MAINTAINER}
section: math
priority: optional
recommends:
  - bash-completion
description: |-
  terminal workbench for the CLC rating method
  clc rates the options of a ranked-ballot election by the Continuous Llull
  Condorcet method, which says who won and by how much. It reads ballot files
  and survey exports, shows each stage of the count, and can teach a class
  over SSH.
contents:
  - {src: .dist/clc, dst: /usr/bin/clc, file_info: {mode: 0755}}
  - {src: .dist/man/*.1.gz, dst: /usr/share/man/man1/, file_info: {mode: 0644}}
  - {src: .dist/completions/bash, dst: /usr/share/bash-completion/completions/clc, file_info: {mode: 0644}}
  - {src: .dist/completions/zsh, dst: /usr/share/zsh/vendor-completions/_clc, file_info: {mode: 0644}}
  - {src: .dist/completions/fish, dst: /usr/share/fish/vendor_completions.d/clc.fish, file_info: {mode: 0644}}
  - {src: README.md, dst: /usr/share/doc/clc/README.md, file_info: {mode: 0644}}
  - {src: .dist/THIRD-PARTY-NOTICES.txt, dst: /usr/share/doc/clc/THIRD-PARTY-NOTICES.txt, file_info: {mode: 0644}}
  - {src: docs, dst: /usr/share/doc/clc/docs, type: tree}
umask: 0o022
