# Grafana expands environment variables in this file, so a link's own variables are written with $$.
# Compose only mounts the file, and expands nothing in it.
apiVersion: 1

datasources:
  - name: Loki
    uid: loki
    type: loki
    access: proxy
    url: http://loki:3100
    isDefault: true
    jsonData:
      # From a log line to its trace. The id is structured metadata, which the label matcher reads.
      derivedFields:
        - name: trace
          matcherType: label
          # Without the anchors it would take parent_trace_id, which sorts first.
          matcherRegex: ^trace_id$$
          datasourceUid: jaeger
          url: $${__value.raw}
          urlDisplayLabel: Open the trace

  - name: Jaeger
    uid: jaeger
    type: jaeger
    access: proxy
    url: http://jaeger:16686
    jsonData:
      # From a span to the lines of its trace, in every service.
      tracesToLogsV2:
        datasourceUid: loki
        spanStartTimeShift: -5m
        spanEndTimeShift: 5m
        customQuery: true
        query: '{service_name=~".+"} | trace_id="$${__span.traceId}"'
