export const id = 175;
export const ids = [175];
export const modules = {

/***/ 4175:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readPackage: () => (/* binding */ readPackage)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(8155);
// EXTERNAL MODULE: ./src/sources/local.ts
var local = __webpack_require__(9765);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/sources/disk.ts
var disk = __webpack_require__(1497);
;// CONCATENATED MODULE: ./src/sources/packages/local-tree.ts



/** The disk as Helm and kustomize see it: by real paths, and with each package held to its own folder. */
class LocalTree {
    disk;
    commitCopy;
    constructor(disk, commitCopy) {
        this.disk = disk;
        this.commitCopy = commitCopy;
    }
    /** Of a path that exists. In the copy of a commit it is the work tree's path, for tracked and untracked files alike. */
    realPath(path) {
        const real = external_node_fs_.realpathSync.native(this.commitCopy?.locate(path) ?? path);
        return this.commitCopy?.originalOf(real) ?? real;
    }
    /** `folder` is a real path. */
    checkInside(folder, path) {
        if ((0,disk/* pathInside */._l)(folder, this.realPath(path)) !== undefined)
            return;
        const how = (0,disk/* pathInside */._l)(folder, path) === undefined ? 'lies' : 'is a symbolic link that leads';
        throw new problems/* UserError */.yo(`${this.disk.nameOf(path)} ${how} outside the folder ${this.disk.nameOf(folder)}`, {
            hint: 'Move or copy it into that folder.',
        });
    }
    readInside(folder, path) {
        if (this.disk.kindOf(path) !== undefined)
            this.checkInside(folder, path);
        return this.disk.read(path);
    }
}

;// CONCATENATED MODULE: ./src/sources/packages/read.ts




/** Reads a set that is a chart or a kustomization. `set` has its `${name}`s filled in. */
async function readPackage(set, given, warn) {
    const { options, disk, folder, remote } = given;
    const settings = { remote, folder, tree: new LocalTree(disk, options.commitCopy) };
    const { helm } = set;
    if (helm === undefined) {
        const { readKustomization } = await __webpack_require__.e(/* import() */ 298).then(__webpack_require__.bind(__webpack_require__, 298));
        const kustomization = await readKustomization(set, settings, warn);
        return { templates: [], remote: false, readFile: (0,local/* fileReader */.q2)(disk, folder), package: kustomization };
    }
    const readValuesFile = ({ text, at }) => {
        try {
            return disk.read((0,external_node_path_.resolve)(folder, text));
        }
        catch (error) {
            throw new problems/* UserError */.yo((0,problems/* problemsOf */.GW)(error, { at }));
        }
    };
    const templates = helm.valuesFiles.map(readValuesFile);
    const [first] = helm.valuesFiles;
    const readFile = (0,local/* fileReader */.q2)(disk, first ? (0,external_node_path_.dirname)((0,external_node_path_.resolve)(folder, first.text)) : folder);
    const { readChart } = await Promise.all(/* import() */[__webpack_require__.e(878), __webpack_require__.e(59), __webpack_require__.e(283), __webpack_require__.e(213)]).then(__webpack_require__.bind(__webpack_require__, 6213));
    return { templates, remote: false, readFile, package: await readChart(set, helm, settings, warn) };
}


/***/ })

};
