<!-- For the worker process, and for programs that use the jar as a library. "pilogic run" sets its log up itself. -->
<configuration>
  <appender name="errors" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%level %msg%n</pattern>
    </encoder>
  </appender>
  <logger name="pilogic" level="info"/>
  <logger name="calimero" level="off"/>
  <root level="warn">
    <appender-ref ref="errors"/>
  </root>
</configuration>
