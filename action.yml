name: asnx
description: Check ASN.1 specifications, that their stored ASN.X is up to date, and that no change breaks a peer
inputs:
  paths:
    description: The files and directories to check, one to a line
    default: .
  output-dir:
    description: If given, the directory of stored ASN.X to verify
    default: ""
  flags:
    description: Flags for every command, such as --strict or --exclude drafts
    default: ""
  translate-flags:
    description: The other flags that the stored ASN.X was written with, such as --comments
    default: ""
  against:
    description: If given, a revision of git to compare with, such as the base of a pull request. A break fails the job.
    default: ""
  diff-flags:
    description: The other flags for that comparison, such as --rules per
    default: ""
runs:
  using: composite
  steps:
    - uses: actions/setup-go@v6
      with:
        go-version: "1.26"
        cache: false
    # The inputs go through the environment, so that the shell never reads them as code.
    - run: '"$GITHUB_ACTION_PATH/.ci/action"'
      shell: bash
      env:
        ASNX_PATHS: ${{ inputs.paths }}
        ASNX_OUTPUT_DIR: ${{ inputs.output-dir }}
        ASNX_FLAGS: ${{ inputs.flags }}
        ASNX_TRANSLATE_FLAGS: ${{ inputs.translate-flags }}
        ASNX_AGAINST: ${{ inputs.against }}
        ASNX_DIFF_FLAGS: ${{ inputs.diff-flags }}
