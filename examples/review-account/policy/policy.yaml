apiVersion: admissionregistration.k8s.io/v1
kind: ValidatingAdmissionPolicy
metadata:
  name: {{ .namespace }}-{{ .account }}-dry-run-only
spec:
  failurePolicy: Fail
  matchConstraints:
    resourceRules:
      - apiGroups: ["*"]
        apiVersions: ["*"]
        resources: ["*/*"]
        operations: ["*"]
  matchConditions:
    - name: review-account
      expression: request.userInfo.username == "system:serviceaccount:{{ .namespace }}:{{ .account }}"
  validations:
    - expression: has(request.dryRun) && request.dryRun
      message: the review account may only make dry runs
      reason: Forbidden
---
apiVersion: admissionregistration.k8s.io/v1
kind: ValidatingAdmissionPolicyBinding
metadata:
  name: {{ .namespace }}-{{ .account }}-dry-run-only
spec:
  policyName: {{ .namespace }}-{{ .account }}-dry-run-only
  validationActions: [Deny]
