/** TLS, SASL, passwords and API keys, against servers of this test's own. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Client } from "@elastic/elasticsearch";
import { afterAll, beforeAll, expect, it } from "vitest";
import { startElasticsearch } from "../../scripts/services/elasticsearch.mjs";
import { startKafka } from "../../scripts/services/kafka.mjs";
import { Instance } from "../support/instance.js";
import { testTopic } from "../support/kafka.js";
import { sendsOil } from "../support/plain-news.js";
import { runCli } from "../support/run-cli.js";

const PASSWORD = "correct-horse-7";
const WRONG = "wrong-horse-8";
const folder = mkdtempSync(join(tmpdir(), "offtake-tls-"));
const [cert, key] = ["cert.pem", "key.pem"].map((name) => join(folder, name));
const pem = (path) => readFileSync(path, "utf8");

function startSecureKafka() {
  const inOneLine = (path) => pem(path).replaceAll("\n", "\\n");
  const login = (module, options = "") => `org.apache.kafka.common.security.${module} required ${options};`;
  return startKafka({
    listeners: [
      { name: "SASL", protocol: "SASL_SSL" },
      { name: "MUTUAL", protocol: "SSL" },
    ],
    formatArgs: ["256", "512"].flatMap((bits) => [
      "--add-scram",
      `SCRAM-SHA-${bits}=[name=reader,password=${PASSWORD}]`,
    ]),
    properties: {
      "ssl.keystore.type": "PEM",
      "ssl.keystore.key": inOneLine(key),
      "ssl.keystore.certificate.chain": inOneLine(cert),
      "ssl.truststore.type": "PEM",
      "ssl.truststore.certificates": inOneLine(cert),
      "listener.name.mutual.ssl.client.auth": "required",
      "sasl.enabled.mechanisms": "PLAIN,SCRAM-SHA-256,SCRAM-SHA-512",
      "listener.name.sasl.plain.sasl.jaas.config": login("plain.PlainLoginModule", `user_reader="${PASSWORD}"`),
      "listener.name.sasl.scram-sha-256.sasl.jaas.config": login("scram.ScramLoginModule"),
      "listener.name.sasl.scram-sha-512.sasl.jaas.config": login("scram.ScramLoginModule"),
    },
  });
}

/** The role has just the privileges that docs/operations.md asks for. */
function startSecureElasticsearch() {
  const indices = [{ names: ["offtake-*"], privileges: ["read", "write", "manage"] }];
  return startElasticsearch({
    settings: {
      "xpack.security.enabled": true,
      "xpack.security.http.ssl.enabled": true,
      "xpack.security.http.ssl.key": "key.pem",
      "xpack.security.http.ssl.certificate": "cert.pem",
    },
    files: {
      "key.pem": pem(key),
      "cert.pem": pem(cert),
      "roles.yml": JSON.stringify({ offtake: { cluster: ["manage_own_api_key"], indices } }),
    },
    user: { name: "writer", password: PASSWORD, role: "offtake" },
  });
}

let kafka: any;
let elasticsearch: any;

beforeAll(async () => {
  const subject = ["-subj", "/CN=offtake-test", "-addext", "subjectAltName=IP:127.0.0.1", "-days", "2"];
  execFileSync("openssl", ["req", "-x509", "-newkey", "rsa:2048", "-nodes", "-keyout", key, "-out", cert, ...subject], {
    stdio: "ignore",
  });
  const results = await Promise.allSettled([startSecureKafka(), startSecureElasticsearch()]);
  [kafka, elasticsearch] = results.map((result) => result.value);
  for (const { reason } of results) if (reason) throw reason;
});
afterAll(async () => {
  await Promise.all([kafka?.stop(), elasticsearch?.stop()]);
  rmSync(folder, { recursive: true });
});

const sasl = (mechanism, password = PASSWORD) => ({
  OFFTAKE_KAFKA: `127.0.0.1:${kafka.ports.SASL}`,
  OFFTAKE_KAFKA_CA: cert,
  OFFTAKE_KAFKA_SASL: mechanism,
  OFFTAKE_KAFKA_USER: "reader",
  OFFTAKE_KAFKA_PASSWORD: password,
});

const store = (password = PASSWORD) => ({
  OFFTAKE_ELASTICSEARCH: elasticsearch.url,
  OFFTAKE_ELASTICSEARCH_CA: cert,
  OFFTAKE_ELASTICSEARCH_USER: "writer",
  OFFTAKE_ELASTICSEARCH_PASSWORD: password,
});

it("goes from Kafka to Elasticsearch by each way of signing in, and logs no secret", async () => {
  const topic = await testTopic({ broker: kafka.address });
  const instance = new Instance([...topic.flags, "--log-level", "debug"], { ...sasl("scram-sha-512"), ...store() });
  const mutual = {
    OFFTAKE_KAFKA: `127.0.0.1:${kafka.ports.MUTUAL}`,
    OFFTAKE_KAFKA_CA: cert,
    OFFTAKE_KAFKA_CERT: cert,
    OFFTAKE_KAFKA_KEY: key,
  };
  try {
    for (const [index, env] of [sasl("plain"), sasl("scram-sha-256"), mutual].entries()) {
      const input = sendsOil("A", "BCD"[index]);
      expect(await runCli(["ingest", "-", "--topic", topic.name], { env, input })).toMatchObject({
        code: 0,
        stderr: "",
      });
    }
    await topic.drained();
  } finally {
    expect(await instance.stop(), instance.log).toBe(0);
    await topic.close();
  }
  expect(instance.log).not.toContain(PASSWORD);
  for (const line of instance.lines) expect(JSON.parse(line)).toHaveProperty("msg");

  const client = new Client({
    node: elasticsearch.url,
    auth: { username: "writer", password: PASSWORD },
    tls: { ca: pem(cert) },
  });
  const { encoded } = await client.security.createApiKey({ name: "offtake" });
  await client.close();
  const env = { ...store(""), OFFTAKE_ELASTICSEARCH_API_KEY: encoded };
  expect((await runCli(["reprocess", "--all"], { env })).stdout).toMatch(/^Reprocessed 3 of 3 documents/);
});

it("names the cause of each refusal in one sentence, without the secret", async () => {
  for (const [env, cause] of [
    [sasl("plain", WRONG), /Kafka .* refused the credentials/],
    [sasl("scram-sha-512", WRONG), /Kafka .* refused the credentials/],
    [{ ...sasl("plain"), OFFTAKE_KAFKA_CA: "", OFFTAKE_KAFKA_TLS: "true" }, /certificate.*--kafka-ca/],
    [store(WRONG), /Elasticsearch .* refused the credentials/],
    [{ ...store(""), OFFTAKE_ELASTICSEARCH_API_KEY: btoa(`id:${WRONG}`) }, /Elasticsearch .* refused the credentials/],
    [{ ...store(), OFFTAKE_ELASTICSEARCH_CA: "" }, /certificate.*--elasticsearch-ca/],
  ]) {
    const { code, stderr } = await runCli(["ingest", "-"], { env, input: "Hello." });
    expect([code, stderr.split("\n")]).toEqual([1, [expect.stringMatching(cause), ""]]);
    expect(stderr).not.toContain("horse");
  }
});
