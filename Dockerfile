FROM maven:3.9-eclipse-temurin-25 AS build
WORKDIR /build
COPY . .
RUN umask 022 \
 && mvn --batch-mode --no-transfer-progress --projects src --also-make package -Dmaven.test.skip \
 && mkdir /opt/talegraph \
 && tar -xzf target/talegraph-*.tar.gz -C /opt/talegraph --strip-components 1

FROM eclipse-temurin:25-jre
RUN apt-get update \
 && apt-get install -y --no-install-recommends curl \
 && rm -rf /var/lib/apt/lists/* \
 && useradd --uid 10001 --no-create-home --home-dir /data talegraph \
 && install -d -o talegraph -g talegraph /data
COPY --from=build /opt/talegraph /opt/talegraph
ENV PATH=/opt/talegraph:$PATH
# The first serve saves its classes beside the jar, where the user that runs it may not write.
RUN talegraph serve --help

USER 10001
WORKDIR /data
VOLUME /data
EXPOSE 3030
# Java would take a quarter of the container's memory. TDB2 and Lucene map files into the rest.
ENV TALEGRAPH_JAVA_OPTS=-XX:MaxRAMPercentage=60
HEALTHCHECK --interval=15s --timeout=5s --start-period=5m \
  CMD ["curl", "--fail", "--silent", "http://127.0.0.1:3030/health"]
ENTRYPOINT ["talegraph"]
CMD ["serve", "--host", "0.0.0.0", "--store", "/data/talegraph-store"]
