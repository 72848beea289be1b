# The ServiceAccount kontemplate/review, which may ask the server for dry runs and cannot write. Needs Kubernetes 1.30.
# Apply and delete this file whole, with no filter: without its policy, the account is a cluster administrator.
global:
  namespace: kontemplate
  account: review
include:
  - name: policy
  - name: account
    # The rights are granted once the policy is in force, and "delete" takes them away before it.
    needs: [policy]
    values:
      # The API groups of the custom resources that you deploy, such as cert-manager.io.
      # List only groups that CRDs define: an aggregated API server may ignore the policy.
      customGroups: []
      # The namespaces in which it may compare Secrets. Whoever holds its token can then read them.
      secretNamespaces: []
