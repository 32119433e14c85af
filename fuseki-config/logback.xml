<?xml version="1.0" encoding="UTF-8"?>
<!-- Standard output carries results, so the log goes to standard error. -->
<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <pattern>%d{yyyy-MM-dd HH:mm:ss} %-5level %logger{0}: %msg%n</pattern>
    </encoder>
  </appender>

  <!-- One line for each request. Set it to OFF where a proxy already logs them. -->
  <logger name="requests" level="INFO"/>
  <logger name="org.talegraph" level="INFO"/>
  <!-- A query can cause a warning for each row. -->
  <logger name="org.apache.jena.sparql" level="ERROR"/>
  <logger name="org.apache.jena.arq.exec" level="ERROR"/>

  <root level="WARN">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
