# Set this file as the project's "CI/CD configuration file", and add a nightly schedule. docs/ci.md describes the jobs.
workflow:
  # Only a merge request's pipeline gives way to a newer commit.
  auto_cancel:
    on_new_commit: none
  rules:
    - if: $CI_PIPELINE_SOURCE == "schedule"
      variables:
        TIER: full
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
      auto_cancel:
        on_new_commit: interruptible
    - if: $CI_PIPELINE_SOURCE == "web"
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH

variables:
  TIER: quick

# Each job has its own timeout, since one that is set here has no effect.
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
  timeout: 15 minutes
  stage: build
  script:
    - ./equipoise --version
  artifacts:
    paths: [verification/target/equipoise.jar]
    expire_in: 1 week

test:
  extends: .maven
  timeout: 30 minutes
  needs: []
  script:
    - ci/install-tools
    - ci/strict-build
  artifacts:
    when: always
    reports:
      junit: "*/target/surefire-reports/TEST-*.xml"

verify:
  extends: .with-jar
  timeout: 45 minutes
  needs: [build]
  parallel: 3
  script:
    # The pipeline's id is new each night, and the same for all its shards, even one that is retried.
    - if [ "$CI_PIPELINE_SOURCE" = schedule ]; then seed=$CI_PIPELINE_ID; fi
    - ./equipoise verify --tier "$TIER" ${seed:+--seed "$seed"} --require-baselines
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
  timeout: 15 minutes
  needs: [build, verify]
  script:
    - ./equipoise merge reports/shards/* --out reports/latest
  after_script:
    - cat reports/latest/summary.md
  cache:
    key: history-$TIER-$CI_COMMIT_REF_SLUG
    fallback_keys: [history-$TIER-$CI_DEFAULT_BRANCH]
    # Otherwise an unprotected branch cannot read the default branch's history.
    unprotect: true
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
  timeout: 45 minutes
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
  timeout: 45 minutes
  needs: [build]
  script:
    - ./equipoise mutate

benchmark:
  extends: .maven
  timeout: 60 minutes
  needs: []
  when: manual
  allow_failure: true
  script:
    - ci/benchmark --compare
