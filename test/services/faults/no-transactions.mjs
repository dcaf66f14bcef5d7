/** Preloaded to show that the fault run can fail: output is then sent outside the transaction of its offset. */
import kafkajs from "kafkajs";

const { producer: create } = kafkajs.Kafka.prototype;

kafkajs.Kafka.prototype.producer = function (options) {
  const producer = create.call(this, options);
  return {
    ...producer,
    transaction: async () => ({ ...(await producer.transaction()), sendBatch: producer.sendBatch }),
  };
};
