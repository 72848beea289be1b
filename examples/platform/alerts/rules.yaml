apiVersion: v1
kind: ConfigMap
metadata:
  name: alert-rules
  namespace: platform
data:
  rules.yaml: |
    groups:
      - name: platform
        rules:
          - alert: TargetDown
            expr: up == 0
            annotations:
              summary: "{{ $labels.job }} is down"
