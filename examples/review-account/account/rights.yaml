{{- $name := printf "%s-%s" .namespace .account }}
{{- $verbs := "[get, list, watch, create, update, patch, delete]" }}
{{- range .customGroups }}
{{- if or (not (contains "." .)) (eq . "admissionregistration.k8s.io") }}
{{- fail (printf "customGroups takes the groups of CRDs. With %q the account could get round its policy." .) }}
{{- end }}
{{- end -}}
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRole
metadata:
  name: {{ $name }}
rules:
  # By name, because "*" would include Secrets, and ways into pods and nodes.
  - apiGroups: [""]
    resources:
      - configmaps
      - endpoints
      - limitranges
      - namespaces
      - persistentvolumeclaims
      - persistentvolumes
      - pods
      - podtemplates
      - replicationcontrollers
      - resourcequotas
      - serviceaccounts
      - services
    verbs: {{ $verbs }}
  - apiGroups:
      - apiextensions.k8s.io
      - apiregistration.k8s.io
      - apps
      - autoscaling
      - batch
      - coordination.k8s.io
      - discovery.k8s.io
      - flowcontrol.apiserver.k8s.io
      - networking.k8s.io
      - node.k8s.io
      - policy
      - rbac.authorization.k8s.io
      - resource.k8s.io
      - scheduling.k8s.io
      - storage.k8s.io
      {{- range .customGroups }}
      - {{ quote . }}
      {{- end }}
    resources: ["*"]
    verbs: {{ $verbs }}
  # The server refuses even a dry run of a role or binding that gives more than the account has.
  - apiGroups: [rbac.authorization.k8s.io]
    resources: [roles, clusterroles]
    verbs: [bind, escalate]
  # No policy applies to this group, so a right to write here would let the account remove its own.
  - apiGroups: [admissionregistration.k8s.io]
    resources: ["*"]
    verbs: [get, list, watch]
---
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRoleBinding
metadata:
  name: {{ $name }}
roleRef: { apiGroup: rbac.authorization.k8s.io, kind: ClusterRole, name: {{ $name }} }
subjects:
  - { kind: ServiceAccount, name: {{ .account }}, namespace: {{ .namespace }} }
{{- if .secretNamespaces }}
---
apiVersion: rbac.authorization.k8s.io/v1
kind: ClusterRole
metadata:
  name: {{ $name }}-secrets
rules:
  - apiGroups: [""]
    resources: [secrets]
    verbs: [get, create, update, patch, delete]
{{- end }}
{{- range .secretNamespaces }}
---
apiVersion: rbac.authorization.k8s.io/v1
kind: RoleBinding
metadata:
  name: {{ $name }}-secrets
  namespace: {{ quote . }}
roleRef: { apiGroup: rbac.authorization.k8s.io, kind: ClusterRole, name: {{ $name }}-secrets }
subjects:
  - { kind: ServiceAccount, name: {{ $.account }}, namespace: {{ $.namespace }} }
{{- end }}
