import { type Command, Option } from "commander";
import { OfftakeError } from "../errors.js";
import { type KafkaOptions, SASL_MECHANISMS, withDefaults } from "../stream/kafka/options.js";
import { commaSeparated, duration } from "./values.js";

export interface KafkaFlags {
  kafka?: string[];
  topic?: string[];
  group?: string;
  outputPrefix?: string;
  sessionTimeout?: number;
  kafkaTls?: boolean;
  kafkaCa?: string;
  kafkaCert?: string;
  kafkaKey?: string;
  kafkaSasl?: (typeof SASL_MECHANISMS)[number];
  kafkaUser?: string;
  kafkaPassword?: string;
}

/** Adds the flags of every command that uses Kafka, and with `consumes` those of the group too. */
export function addKafkaFlags(command: Command, { consumes = false } = {}): Command {
  command
    .optionsGroup("Kafka:")
    .option("--kafka <host:port,...>", "the brokers", commaSeparated)
    .option("--topic <name,...>", "the input topics; Offtake publishes to the first (default: news)", commaSeparated);
  if (consumes) {
    command
      .option("--group <name>", "the consumer group (default: offtake)")
      .option("--output-prefix <name>", "the start of the output topics' names (default: offtake)")
      .option(
        "--session-timeout <time>",
        "the silence after which an instance loses its partitions (default: 10s)",
        duration,
      );
  }
  return command
    .option("--kafka-tls", "connect by TLS")
    .option("--kafka-ca <file>", "connect by TLS, trusting this PEM certificate")
    .option("--kafka-cert <file>", "a client certificate for TLS")
    .option("--kafka-key <file>", "its private key")
    .addOption(new Option("--kafka-sasl <mechanism>", "how to sign in (default: plain)").choices(SASL_MECHANISMS))
    .option("--kafka-user <name>", "the SASL user")
    .option("--kafka-password <secret>", "better given as OFFTAKE_KAFKA_PASSWORD")
    .optionsGroup("Options:");
}

function saslOf({ kafkaSasl, kafkaUser: username, kafkaPassword: password }: KafkaFlags): KafkaOptions["sasl"] {
  if (username && password) return { mechanism: kafkaSasl ?? "plain", username, password };
  if (kafkaSasl || username || password)
    throw new OfftakeError("SASL needs both --kafka-user and OFFTAKE_KAFKA_PASSWORD.");
  return undefined;
}

export function kafkaOptions(flags: KafkaFlags): KafkaOptions | undefined {
  const { kafka: brokers, topic: topics, group, outputPrefix, sessionTimeout } = flags;
  if (!brokers) return undefined;
  const { kafkaCa: ca, kafkaCert: cert, kafkaKey: key } = flags;
  if (!cert !== !key) throw new OfftakeError("A client certificate needs both --kafka-cert and --kafka-key.");
  const tls = flags.kafkaTls || ca || cert ? { ca, cert, key } : undefined;
  return { brokers, topics, group, outputPrefix, sessionTimeout, tls, sasl: saslOf(flags) };
}

/** Undefined without --kafka. */
export async function openPublisher(flags: KafkaFlags) {
  const options = kafkaOptions(flags);
  return options && (await import("../stream/kafka/publisher.js")).Publisher.open(withDefaults(options));
}
