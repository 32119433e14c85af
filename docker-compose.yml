# One server or, with the profile "replicas", a primary and two replicas. See docs/deploying.md.

x-server: &server
  build: .
  image: talegraph
  environment:
    TALEGRAPH_ADMIN_TOKEN: "${TALEGRAPH_ADMIN_TOKEN:?Set it to a long random secret, such as the output of openssl rand -hex 32}"
    AWS_ENDPOINT_URL:
    AWS_REGION:
    AWS_ACCESS_KEY_ID:
    AWS_SECRET_ACCESS_KEY:
  restart: unless-stopped
  # Longer than shutdown.wait, so that running requests can finish.
  stop_grace_period: 30s
  cap_drop:
    - ALL
  security_opt:
    - no-new-privileges:true

x-replica: &replica
  <<: *server
  profiles: [replicas]
  command: serve --host 0.0.0.0 --store /data/talegraph-store --follow=${TALEGRAPH_BUCKET:-}

services:
  talegraph:
    <<: *server
    command: serve --host 0.0.0.0 --store /data/talegraph-store ${TALEGRAPH_BUCKET:+--mirror=$TALEGRAPH_BUCKET}
    ports:
      - "127.0.0.1:3030:3030"
    volumes:
      - store:/data

  replica-1:
    <<: *replica
    ports:
      - "127.0.0.1:3031:3030"
    volumes:
      - replica-1:/data

  replica-2:
    <<: *replica
    ports:
      - "127.0.0.1:3032:3030"
    volumes:
      - replica-2:/data

volumes:
  store:
  replica-1:
  replica-2:
