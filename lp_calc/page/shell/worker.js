// The worker. Its first message holds the page's parts, and each later one a request.

const SET_UP = `
import gc, sys
gc.set_threshold(200_000, 20, 20)  # nearly all that a run allocates lives to its end
sys.path += ["/package", "/libraries.zip"]
from lp_calc.page.answers import Answers

def progress(items):
    step = len(items) // 50 + 1
    for index, item in enumerate(items, 1):
        yield item
        if index % step == 0:
            tell_progress(index / len(items))
    tell_progress(0)  # of what follows, nothing is known

answers = Answers("/desk", progress)
lambda request: answers.to(request.to_py())
`;

async function start(parts) {
  const archives = Promise.all([unpacked(parts["package.zip"]), unpacked(parts["libraries.zip"])]);
  const python = await startPython(parts, () => postMessage({stage: "starting"}));
  postMessage({stage: "loading"});
  const [ours, libraries] = await archives;
  python.unpackArchive(ours, "zip", {extractDir: "/package"});
  python.FS.writeFile("/libraries.zip", new Uint8Array(libraries));
  python.globals.set("tell_progress", progress => postMessage({progress}));
  return python.runPython(SET_UP);
}

let answerTo;
onmessage = async ({data}) => {
  try {
    if (answerTo) {
      const answer = answerTo(data);
      postMessage(answer.toJs({dict_converter: Object.fromEntries}));
      answer.destroy();
    } else {
      answerTo = await start(data);
      postMessage({});
    }
  } catch (error) {
    postMessage({fault: String(error)});
  }
};
