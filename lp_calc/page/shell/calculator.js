// The page's side of the worker. It takes one request at a time.

class Calculator {
  #worker = null;
  #queue = Promise.resolve();
  #running = null;
  #startTook = 0;  // ms
  #onStage;
  #onProgress;

  /** `onStage` hears how far the start has got, and `onProgress` a request. Each ends with null. */
  constructor(onStage, onProgress) {
    this.#onStage = onStage;
    this.#onProgress = onProgress;
  }

  /** Resolves to the answer or a `fault`; or to null, if it was no longer wanted. */
  ask(request, isWanted = () => true) {
    return this.#queue = this.#queue.then(async () => {
      const fault = this.#worker ? null : await this.#start();
      return fault ?? (request && isWanted() ? this.#exchange(request, isWanted) : null);
    });
  }

  /**
   * Python cannot be interrupted, only started anew. That is worth it for a long run alone,
   * so one that is no longer wanted may first go on for a part of what a start takes.
   */
  cancelUnwanted() {
    const run = this.#running;
    if (!run) return;
    const cancel = () => run === this.#running && !run.isWanted() && run.end(null);
    setTimeout(cancel, run.startedAt + this.#startTook / 2 - performance.now());
  }

  async #start() {
    this.#onStage("unpacking");
    await parsed;
    const startedAt = performance.now();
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
    this.#startTook = performance.now() - startedAt;
    this.#onStage(null);
    return answer.fault ? {...answer, atStart: true} : null;
  }

  async #exchange(message, isWanted = () => true) {
    const {promise, resolve: end} = Promise.withResolvers();
    this.#running = {isWanted, end, startedAt: performance.now()};
    this.#worker.onmessage = ({data}) => {
      if (data.stage) this.#onStage(data.stage);
      else if ("progress" in data) this.#onProgress(data.progress || null);
      else end(data);
    };
    this.#worker.onerror = event => end({fault: event.message ?? "The worker did not start."});
    this.#worker.postMessage(message);
    const answer = await promise;
    this.#running = null;
    this.#onProgress(null);
    if (!answer || answer.fault) {
      // It is still busy, or its memory is no longer to be trusted. The next request starts a new one.
      this.#worker.terminate();
      this.#worker = null;
    }
    return answer;
  }
}

// The script runs before the megabytes that follow it have been read.
const parsed = new Promise(resolve => addEventListener("DOMContentLoaded", resolve));
