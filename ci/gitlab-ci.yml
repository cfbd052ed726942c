# Set this file as the project's "CI/CD configuration file", and add a nightly schedule. docs/ci.md describes the jobs.
workflow:
  rules:
    - if: $CI_PIPELINE_SOURCE == "schedule"
      variables:
        TIER: full
    - if: $CI_PIPELINE_SOURCE == "merge_request_event" || $CI_PIPELINE_SOURCE == "web"
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH

variables:
  TIER: quick

default:
  image: maven:3.9-eclipse-temurin-17
  interruptible: true

.maven:
  variables:
    MAVEN_OPTS: -Dmaven.repo.local=$CI_PROJECT_DIR/target/repository
  cache:
    key: maven-$CI_JOB_NAME
    paths: [target/repository]

# An artifact keeps its time, so the launcher would take the jar for stale.
.with-jar:
  before_script:
    - touch verification/target/equipoise.jar

# Apart from the tests, so that a change that fails them still gets its report.
build:
  extends: .maven
  stage: build
  script:
    - ./equipoise --version
  artifacts:
    paths: [verification/target/equipoise.jar]
    expire_in: 1 week

test:
  extends: .maven
  needs: []
  script:
    - ci/install-tools
    - mvn -B verify -Pstrict
  artifacts:
    when: always
    reports:
      junit: "*/target/surefire-reports/TEST-*.xml"

verify:
  extends: .with-jar
  needs: [build]
  parallel: 3
  script:
    - ./equipoise verify --tier "$TIER" --require-baselines
      --shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" --out "reports/shards/$CI_NODE_INDEX"
  # A failed check fails the report job, which shows them all together.
  allow_failure:
    exit_codes: 1
  artifacts:
    when: always
    paths: [reports/shards/*/*.json]
    expire_in: 3 days

report:
  extends: .with-jar
  needs: [build, verify]
  script:
    - ./equipoise merge reports/shards/* --out reports/latest
  after_script:
    - cat reports/latest/summary.md
  cache:
    key: history-$TIER-$CI_COMMIT_REF_SLUG
    fallback_keys: [history-$TIER-$CI_DEFAULT_BRANCH]
    paths: [reports/latest/history]
    when: always
  artifacts:
    when: always
    expose_as: Equipoise report
    paths: [reports/latest/]
    reports:
      junit: reports/latest/junit.xml

checks:
  extends: .with-jar
  needs: [build, report]
  rules:
    - if: $TIER == "full" || $CI_PIPELINE_SOURCE == "schedule"
  variables:
    GIT_DEPTH: "0"
  script:
    - ci/install-tools
    - ci/run-checks

mutate:
  extends: .with-jar
  needs: [build]
  script:
    - ./equipoise mutate

benchmark:
  extends: .maven
  needs: []
  when: manual
  allow_failure: true
  script:
    - ci/benchmark --compare
