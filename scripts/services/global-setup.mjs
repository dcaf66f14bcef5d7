/** Gives the services tests a Kafka and an Elasticsearch: those named in the environment, or its own. */
import { startElasticsearch } from "./elasticsearch.mjs";
import { startKafka } from "./kafka.mjs";

/** @returns {Promise<() => Promise<unknown>>} What stops the servers that it started. */
export default async function setup() {
  const results = await Promise.allSettled([
    process.env.TEST_KAFKA ? undefined : startKafka(),
    process.env.TEST_ELASTICSEARCH ? undefined : startElasticsearch(),
  ]);
  const kafka = results[0].status === "fulfilled" ? results[0].value : undefined;
  const elasticsearch = results[1].status === "fulfilled" ? results[1].value : undefined;
  const stop = () => Promise.all([kafka?.stop(), elasticsearch?.stop()]);
  const failure = results.find((result) => result.status === "rejected");
  if (failure) {
    await stop();
    throw failure.reason;
  }
  process.env.TEST_KAFKA ||= kafka?.address;
  process.env.TEST_ELASTICSEARCH ||= elasticsearch?.url;
  return stop;
}
