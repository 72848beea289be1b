name: Kontemplate
description: Render Kubernetes resource sets, comment the diff on pull requests, and deploy on merge
branding:
  icon: layers
  color: blue

inputs:
  cluster-file:
    description: The path of the cluster file, from the workspace.
    required: true
  command:
    description: One of `template`, `validate`, `diff`, `apply`, `create`, `replace` and `delete`.
    default: template
  include:
    description: Use only these resource sets, groups or globs.
  exclude:
    description: Leave out these resource sets, groups or globs. It wins over `include`.
  selector:
    description: Use only the rendered objects whose labels match this selector.
  vars:
    description: Values that win over the cluster file's, as `name=value` lines or `name<<END` blocks.
  secret-vars:
    description: Like `vars`, but kept out of every log, comment, report and artifact.
  set:
    description: Nested values to replace, as `path=value` lines such as `image.tag=1.10`. It wins over `vars`.
  sops-age-key:
    description: The age identities that decrypt SOPS files, one a line.
  engine:
    description: '`go` or `nunjucks` for every template; `auto` decides file by file.'
    default: auto
  strict:
    description: Fail on warnings. Notices never fail a step.
    default: 'false'
  restricted:
    description: Treat the templates as untrusted. `auto` does so on `pull_request_target`, `workflow_run` and `issue_comment`.
    default: auto
  output-dir:
    description: The folder for the rendered files, secrets included. By default it is a new one in the runner's temporary folder.
  artifact:
    description: Upload the rendered files. `auto` does so on `template`, where the server takes artifacts.
    default: auto
  artifact-name:
    description: The artifact's name. The default differs by cluster file, context, filter and `comment-key`.
  retention-days:
    description: How many days to keep the artifact. The default is the repository's setting.
  artifact-secrets:
    description: Put objects that hold a secret into the artifact too.
    default: 'false'
  kubeconfig:
    description: The text of a kubeconfig, plain or base64. By default kubectl finds its own.
  context:
    description: The kubectl context to use instead of the cluster file's.
  kubectl:
    description: The kubectl program.
    default: kubectl
  helm:
    description: The Helm program, version 3 or 4, for sets that are charts.
    default: helm
  server-side:
    description: Use server-side apply.
    default: 'false'
  force-conflicts:
    description: With `server-side`, take over fields that others own.
    default: 'false'
  dry-run:
    description: Stop after the server's dry run.
    default: 'false'
  against:
    description: What `diff` compares with, the `cluster` or the `base` commit. `auto` takes `base` when there is no kubeconfig.
    default: auto
  wait:
    description: Wait until what was applied is ready.
    default: 'true'
  timeout:
    description: How long to wait and retry, such as `90s` or `1h30m`.
    default: 5m
  rollback:
    description: When a deploy fails, give the objects that it updated their earlier state back.
    default: 'false'
  if-older:
    description: What to do when the inventory says that a later commit is deployed. One of `warn`, `skip` and `fail`.
    default: warn
  prune:
    description: Delete what the cluster file's inventory lists and is no longer rendered. `diff` shows it.
    default: 'false'
  expect-digest:
    description: Fail unless the objects have this `digest`, the output of an earlier run.
  comment:
    description: Keep a comment with the report on the pull request.
    default: 'true'
  comment-key:
    description: Tells apart the comments and artifacts of steps that share a cluster file, context and filter. The comment shows it.
    default: ${{ toJSON(matrix) }}
  github-token:
    description: The token for the comment, and for commits that the checkout lacks.
    default: ${{ github.token }}
  remote-auth:
    description: 'Credentials for remote sets and charts: `HOST=HEADER: VALUE` or `HOST=basic USER:PASSWORD` on each line.'
  allowed-hosts:
    description: Fetch remote sets, charts and remote bases from these hosts only.
  cache-dir:
    description: The folder that keeps remote sets and charts between runs.

outputs:
  manifests:
    description: The folder with the rendered files.
  objects:
    description: How many objects were selected.
  digest:
    description: The SHA-256 of the selected objects without their secret values, for `expect-digest`.
  changed:
    description: '`true` if anything is or would be created, updated or deleted, else `false`.'
  created:
    description: How many objects are or would be created.
  updated:
    description: How many objects are or would be updated or recreated.
  deleted:
    description: How many objects are or would be deleted.
  drifted:
    description: How many objects have drifted from the pull request's base. It is empty when drift was not checked.
  rolled-back:
    description: '`true` if `rollback` restored objects and they are ready again, else `false`.'
  skipped:
    description: '`true` if `if-older` ended the step without a write, else `false`.'
  plan:
    description: The path of the report as a JSON file.
  artifact-id:
    description: The ID of the uploaded artifact.
  artifact-url:
    description: Where to download the artifact.
  comment-url:
    description: The address of the pull request's comment.

runs:
  using: node24
  main: dist/action/index.js
  post: dist/action/post.js
