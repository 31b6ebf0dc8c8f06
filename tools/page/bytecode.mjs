// Runs bytecode.py under Pyodide, with the present folder as /build.
import {readFileSync} from "node:fs";
import {loadPyodide} from "pyodide";

const python = await loadPyodide();
python.mountNodeFS("/build", process.cwd());
try {
  python.runPython(readFileSync("bytecode.py", "utf8"));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
