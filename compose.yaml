# One machine, for trying Offtake with Kafka and Elasticsearch. Neither has a password, so ports open on loopback only.
name: offtake
services:
  elasticsearch:
    image: elasticsearch:8.19.4
    volumes:
      - elasticsearch:/usr/share/elasticsearch/data
    environment:
      ES_JAVA_OPTS: -Xms512m -Xmx512m
      discovery.type: single-node
      xpack.security.enabled: 'false'
    healthcheck:
      test: [CMD, curl, -fs, 'http://127.0.0.1:9200/_cluster/health?wait_for_status=yellow']
      interval: 5s
      retries: 40
  kafka:
    image: apache/kafka:4.1.2
    volumes:
      - kafka:/var/lib/kafka/data
    environment:
      KAFKA_ADVERTISED_LISTENERS: INSIDE://kafka:19092,HOST://127.0.0.1:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9093
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: '0'
      KAFKA_INTER_BROKER_LISTENER_NAME: INSIDE
      KAFKA_LISTENERS: INSIDE://:19092,HOST://:9092,CONTROLLER://:9093
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: INSIDE:PLAINTEXT,HOST:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_NODE_ID: '1'
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: '1'
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: '1'
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: '1'
    ports:
      - '127.0.0.1:9092:9092'
    # Healthy once the input topic exists.
    healthcheck:
      test: /opt/kafka/bin/kafka-topics.sh --bootstrap-server kafka:19092 --create --if-not-exists --topic news --partitions 4
      interval: 15s
      retries: 20
  offtake:
    build: .
    depends_on:
      elasticsearch:
        condition: service_healthy
      kafka:
        condition: service_healthy
    environment:
      OFFTAKE_ELASTICSEARCH: http://elasticsearch:9200
      OFFTAKE_KAFKA: kafka:19092
      OFFTAKE_TOKEN: ${OFFTAKE_TOKEN:?Set OFFTAKE_TOKEN to a secret of your choice}
      OFFTAKE_TOPIC: news
    ports:
      - '127.0.0.1:8080:8080'
    restart: unless-stopped
    stop_grace_period: 40s
volumes:
  elasticsearch:
  kafka:
