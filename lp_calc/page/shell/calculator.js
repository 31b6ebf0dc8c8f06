// The page's side of the worker. It takes one request at a time.

class Calculator {
  #worker = null;
  #queue = Promise.resolve();
  #onStage;

  /** `onStage` hears how far the start has got, and null at its end. */
  constructor(onStage) {
    this.#onStage = onStage;
  }

  /** Resolves to the answer or a `fault`; or to null, if it was no longer wanted at its turn. */
  ask(request, isWanted = () => true) {
    return this.#queue = this.#queue.then(async () => {
      const fault = this.#worker ? null : await this.#start();
      return fault ?? (request && isWanted() ? this.#exchange(request) : null);
    });
  }

  async #start() {
    this.#onStage("unpacking");
    await parsed;
    let answer;
    try {
      // From a disk, a module worker loads only by a data URL.
      const source = document.getElementById("worker").text;
      this.#worker = new Worker(`data:text/javascript,${encodeURIComponent(source)}`, {type: "module"});
      const parts = [...document.querySelectorAll("[data-part]")];
      answer = await this.#exchange(Object.fromEntries(parts.map(each => [each.dataset.part, each.text])));
    } catch (error) {
      answer = {fault: String(error)};
    }
    this.#onStage(null);
    return answer.fault ? {...answer, atStart: true} : null;
  }

  async #exchange(message) {
    const answer = await new Promise(resolve => {
      this.#worker.onmessage = ({data}) => data.stage ? this.#onStage(data.stage) : resolve(data);
      this.#worker.onerror = event => resolve({fault: event.message ?? "The worker did not start."});
      this.#worker.postMessage(message);
    });
    if (answer.fault) {
      // Its memory is no longer to be trusted. The next request starts a new one.
      this.#worker.terminate();
      this.#worker = null;
    }
    return answer;
  }
}

// The script runs before the megabytes that follow it have been read.
const parsed = new Promise(resolve => addEventListener("DOMContentLoaded", resolve));
