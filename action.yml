name: iri-lint
description: Report what is wrong with the IRIs in RDF, tables, JSON and lists.
branding:
  icon: link
  color: blue

inputs:
  paths:
    description: Files, folders or globs, one on each line. By default, the whole workspace except what .gitignore names.
    default: ''
  args:
    description: More flags for iri-lint, separated by spaces or line breaks. Quotes have no special meaning.
    default: ''
  output-format:
    description: The form of the report. The default marks the lines in a pull request.
    default: github
  output-file:
    description: A file to write the report to. By default it goes to the log.
    default: ''

runs:
  using: composite
  steps:
    - name: Build iri-lint
      shell: bash
      # This installs only what the build needs, at the versions of the lock file.
      run: cd "$GITHUB_ACTION_PATH" && node scripts/prepare.mjs

    - name: Run iri-lint
      shell: bash
      # Inputs reach the script as variables. Pasted into it, a file's name could be run as a command.
      env:
        IRI_LINT_PATHS: ${{ inputs.paths }}
        IRI_LINT_ARGS: ${{ inputs.args }}
        IRI_LINT_OUTPUT_FORMAT: ${{ inputs.output-format }}
        IRI_LINT_OUTPUT_FILE: ${{ inputs.output-file }}
      run: |
        command=(node "$GITHUB_ACTION_PATH/dist/cli/bin.js" check --output-format "$IRI_LINT_OUTPUT_FORMAT")
        read -r -a args <<< "${IRI_LINT_ARGS//[$'\r\n']/ }"
        command+=("${args[@]}" --)
        while read -r path; do
          if [[ -n $path ]]; then command+=("$path"); fi
        done <<< "${IRI_LINT_PATHS//$'\r'/}"
        if [[ -n $IRI_LINT_OUTPUT_FILE ]]; then
          mkdir -p -- "$(dirname -- "$IRI_LINT_OUTPUT_FILE")"
          exec > "$IRI_LINT_OUTPUT_FILE"
        fi
        exec "${command[@]}"
