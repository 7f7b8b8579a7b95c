name: asnx
description: Check ASN.1 specifications, and that their stored ASN.X is up to date
inputs:
  paths:
    description: The files and directories to check, one to a line
    default: .
  output-dir:
    description: If given, the directory of stored ASN.X to verify
    default: ""
  flags:
    description: Flags for both commands, such as --strict or --exclude drafts
    default: ""
  translate-flags:
    description: The other flags that the stored ASN.X was written with, such as --comments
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
