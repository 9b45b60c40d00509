version: 1
tenant: rivers
stubs:
  - { method: GET, path: /v3/jobs/*, json: { status: success, result: { name: Flood model } } }
  - { method: POST, path: /v3/apps, status: 204 }
users:
  - { username: ada, password: s3cret, first_name: Ada, uid: 1001 }
  - { username: 007, admin: yes }
  - { username: ben }
systems:
  - id: lab
    owner: ada
    public: true
    roles: { ben: USER }
    items:
      - { path: /ada/plan.txt, content: 1.50, acl: 'u:ben:rw', lastModified: 2024-03-01 }
      - { path: /ada/Résumé 研/notes.txt, content: Rain again. }
    v3:
      effectiveUserId: ${apiUserId}
      notes: { title: Rivers, pi: { username: ada } }
      tags: [2024, field]
      systemPermissions: { ben: [READ], 007: [READ] }
      permissions:
        - { path: /ada/plan.txt, username: ben, permission: READ }
      links:
        - { id: plan, path: /ada/plan.txt }
