name: Set up Equipoise
description: Installs the JDK, and fetches the jar that the build job made.

inputs:
  fetch-jar:
    description: Whether to fetch the jar. The build job itself does not.
    default: "true"

runs:
  using: composite
  steps:
    - uses: actions/setup-java@v5
      with:
        distribution: temurin
        java-version: "17"
        cache: maven
    # Unpacked after the checkout, the jar is newer than its sources, so the launcher takes it as it is.
    - if: inputs.fetch-jar == 'true'
      uses: actions/download-artifact@v8
      with:
        name: jar
        path: verification/target
