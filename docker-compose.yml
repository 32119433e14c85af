services:
  talegraph:
    build: .
    image: talegraph
    environment:
      TALEGRAPH_ADMIN_TOKEN: "${TALEGRAPH_ADMIN_TOKEN:?Set it to a long random secret, such as the output of openssl rand -hex 32}"
    ports:
      - "127.0.0.1:3030:3030"
    volumes:
      - store:/data
    restart: unless-stopped
    # Longer than shutdown.wait, so that running requests can finish.
    stop_grace_period: 30s
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges:true

volumes:
  store:
