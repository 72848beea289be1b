import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
var __webpack_exports__ = {};

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: ./src/action/post.ts

// Removes the kubeconfig of a step that was killed. The post step has an entry point of its own. A shared one would
// have to tell from the saved state which step it is, and would deploy at the end of a job that was cancelled before
// that state was saved.
const tempDir = process.env.STATE_tempDir;
if (tempDir)
    (0,external_node_fs_namespaceObject.rmSync)(tempDir, { recursive: true, force: true, maxRetries: 3 });

