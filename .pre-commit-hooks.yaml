- id: asnx-check
  name: asnx check
  description: Check ASN.1 specifications. A change can break an importer, so the paths in args are checked whole.
  entry: asnx check
  args: [.]
  language: golang
  always_run: true # pre-commit lists no deleted file, and a deletion can break an importer
  pass_filenames: false
- id: asnx-verify
  name: asnx translate --verify
  description: Fail if the stored ASN.X is out of date.
  entry: asnx translate --verify
  args: [., --output-dir, asnx]
  language: golang
  always_run: true
  pass_filenames: false
