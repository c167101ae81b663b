# Have your ingress controller allow bodies of 16 MB and replies after 300 seconds, and log
# neither the referrer nor paths under /password/ and /address/, which hold the secrets of links.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: grader
spec:
  tls:
    - hosts: [grader.example.edu]
      secretName: grader-tls
  rules:
    - host: grader.example.edu
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service: {name: grader, port: {name: http}}
          - path: /q/openapi
            pathType: Exact
            backend:
              service: {name: grader, port: {name: http}}
          - path: /q
            pathType: Prefix
            backend:
              service: {name: grader-closed, port: {name: http}}
---
# Health checks need no sign-in. An ingress cannot refuse a path, so they lead to no pod.
apiVersion: v1
kind: Service
metadata:
  name: grader-closed
spec:
  ports:
    - {name: http, port: 80}
