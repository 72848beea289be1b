export const id = 977;
export const ids = [977];
export const modules = {

/***/ 7931:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: () => (/* binding */ align)
});

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/base.js
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/array.js

class ArrayDiff extends Diff {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}

;// CONCATENATED MODULE: ./src/core/align.ts

/** The search costs the square of the edits, and their product with the length. */
const MAX_EDITS = 1000;
const MAX_COMPARISONS = 20_000_000;
/** Lines up two sequences, by index. Where they are too unlike to do so quickly, more counts as replaced. */
function align(before, after) {
    if (before.length === after.length && before.every((item, index) => item === after[index])) {
        return before.map((_, index) => ({ removed: [], added: [], kept: [index, index] }));
    }
    const range = (start, end) => Array.from({ length: end - start }, (_, i) => start + i);
    const stretches = [];
    let [left, right] = [0, 0];
    for (const kept of commonPairs(before, after)) {
        stretches.push({ removed: range(left, kept[0]), added: range(right, kept[1]), kept });
        [left, right] = [kept[0] + 1, kept[1] + 1];
    }
    stretches.push({ removed: range(left, before.length), added: range(right, after.length) });
    return stretches;
}
function commonPairs(before, after) {
    // What the other side lacks cannot match. Without it, wholly different texts and plain edits need no search.
    const left = sharedIndexes(before, new Set(after));
    const right = sharedIndexes(after, new Set(before));
    const same = (a = -1, b = -1) => before[a] === after[b];
    const shorter = Math.min(left.length, right.length);
    let [head, tail] = [0, 0];
    while (head < shorter && same(left[head], right[head]))
        head++;
    while (head + tail < shorter && same(left.at(-1 - tail), right.at(-1 - tail)))
        tail++;
    const middle = (indexes) => indexes.slice(head, indexes.length - tail);
    const maxEditLength = Math.min(MAX_EDITS, Math.ceil(MAX_COMPARISONS / (left.length + right.length)));
    const parts = head + tail === shorter ? [] : diffArrays(middle(left), middle(right), { comparator: same, maxEditLength });
    const pairs = [];
    const keep = (a, b, count) => {
        for (let i = 0; i < count; i++)
            pairs.push([left[a + i] ?? 0, right[b + i] ?? 0]);
    };
    keep(0, 0, head);
    let [a, b] = [head, head];
    for (const { added, removed, count } of parts ?? []) {
        if (!added && !removed)
            keep(a, b, count);
        if (!added)
            a += count;
        if (!removed)
            b += count;
    }
    keep(left.length - tail, right.length - tail, tail);
    return pairs;
}
function sharedIndexes(items, other) {
    return items.flatMap((item, index) => (other.has(item) ? [index] : []));
}


/***/ }),

/***/ 6615:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HO: () => (/* binding */ pairItems),
/* harmony export */   KF: () => (/* binding */ counterpartsOf),
/* harmony export */   PC: () => (/* binding */ labelsOf),
/* harmony export */   Ye: () => (/* binding */ areNamed)
/* harmony export */ });
/* harmony import */ var _core_align_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7931);
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6153);
// The one list matcher. Prediction, the diff, redaction and `keepLive` must agree on which item became which.


function byField(...path) {
    return (item) => {
        const name = (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .dig */ .rO)(item, ...path);
        return typeof name === 'string' || typeof name === 'number' ? String(name) : undefined;
    };
}
function byPortAndProtocol(field) {
    return (item) => {
        const port = byField(field)(item);
        return port && `${port}/${(0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(item, 'protocol') || 'TCP'}`;
    };
}
/** What tells the items of Kubernetes' lists apart, best first. Two mounts of one volume share their name. */
const USUAL_NAMINGS = [
    ...['name', 'mountPath', 'containerPort', 'port'].map((field) => byField(field)),
    ...['containerPort', 'port'].map(byPortAndProtocol),
    ...['host', 'path', 'key', 'ip', 'type'].map((field) => byField(field)),
    byField('metadata', 'name'),
];
/** Says which item of the old list became which item of the new one, in the order to show them. */
function pairItems(before, after, naming) {
    const names = namesIn(before, after, naming);
    const pairs = names === undefined ? pairByContent(before, after) : pairByName(...names);
    return pairs.map((pair) => ({ ...pair, before: before[pair.from ?? -1], after: after[pair.to ?? -1] }));
}
/** The label by which a diff against `others` names each item of `list`: `api`, `53/UDP`, or its index. */
function labelsOf(list, others = []) {
    return namesIn(list, others)?.[0] ?? list.map((_, index) => String(index));
}
/** For each item of `list`, its counterpart in `others`. A schema's `naming` replaces the usual ones. */
function counterpartsOf(list, others, naming) {
    const found = list.map(() => undefined);
    for (const { to, before } of pairItems(others, list, naming))
        if (to !== undefined)
            found[to] = before;
    return found;
}
/** Whether the items of these lists are matched by name. Without names, a pair of unequal items is only a guess. */
function areNamed(list, others) {
    return namesIn(list, others) !== undefined;
}
function namesIn(one, other, naming) {
    if (naming !== undefined)
        return [numberRepeats(one.map(naming)), numberRepeats(other.map(naming))];
    for (const usual of USUAL_NAMINGS) {
        const names = uniqueNames(one, usual);
        const otherNames = names && uniqueNames(other, usual);
        if (names && otherNames)
            return [names, otherNames];
    }
    return undefined;
}
function uniqueNames(items, naming) {
    const names = new Set();
    for (const item of items) {
        const name = naming(item);
        if (name === undefined || names.has(name))
            return undefined;
        names.add(name);
    }
    return [...names];
}
/** Kubernetes lets a merge key repeat, as in `env`. The second item of a name then matches the second. */
function numberRepeats(names) {
    const counts = new Map();
    return names.map((name = '') => {
        const earlier = counts.get(name) ?? 0;
        counts.set(name, earlier + 1);
        return earlier === 0 ? name : `${name} (${earlier + 1})`;
    });
}
function pairByName(before, after) {
    const oldIndexes = new Map(before.map((name, index) => [name, index]));
    const staying = new Set(after);
    const gone = (from) => {
        const label = before[from] ?? '';
        return staying.has(label) ? [] : [{ label, from }];
    };
    const present = (to, inOrder) => {
        const label = after[to] ?? '';
        const from = oldIndexes.get(label);
        return { label, from, to, moved: inOrder || from === undefined ? undefined : { from: from + 1, to: to + 1 } };
    };
    return (0,_core_align_js__WEBPACK_IMPORTED_MODULE_1__/* .align */ .M)(before, after).flatMap(({ removed, added, kept }) => [
        ...removed.flatMap(gone),
        ...added.map((index) => present(index, false)),
        ...(kept ? [present(kept[1], true)] : []),
    ]);
}
function pairByContent(before, after) {
    const pair = (from, to) => ({ label: String(to ?? from), from, to });
    return (0,_core_align_js__WEBPACK_IMPORTED_MODULE_1__/* .align */ .M)(before.map(_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .canonical */ .$N), after.map(_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .canonical */ .$N)).flatMap(({ removed, added, kept }) => {
        // As many new items in the place of old ones are those items edited, unless their names say otherwise.
        const edited = removed.length === added.length && removed.every((from, i) => isEdit(before[from], after[added[i] ?? -1]));
        const changed = edited
            ? removed.map((from, i) => pair(from, added[i]))
            : [...removed.map((from) => pair(from, undefined)), ...added.map((to) => pair(undefined, to))];
        return kept ? [...changed, pair(...kept)] : changed;
    });
}
function isEdit(before, after) {
    return (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(before) === (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(after) && (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isEqual */ .n4)((0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(before, 'name'), (0,_core_json_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(after, 'name'));
}


/***/ }),

/***/ 1233:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ DATA_FIELDS),
/* harmony export */   y: () => (/* binding */ editsBetween)
/* harmony export */ });
/* harmony import */ var _core_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6153);
/* harmony import */ var _manifests_lists_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6615);


const DATA_FIELDS = ['data', 'binaryData', 'stringData'];
/** Each key of these maps is an edit of its own, even when the whole map comes or goes. */
const FREE_FORM_MAPS = [...DATA_FIELDS, 'labels', 'annotations'];
function editsBetween(before, after) {
    const edits = [];
    const path = [];
    const descend = (step) => {
        if (step.before === step.after)
            return;
        path.push(step);
        visit(step.before, step.after);
        path.pop();
    };
    const visit = (old, now) => {
        const keys = [...new Set([old, now].flatMap((side) => ((0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(side) ? Object.keys(side) : [])))];
        const comesOrGoes = old === undefined || now === undefined;
        const isFreeForm = keys.length > 0 && FREE_FORM_MAPS.includes(path.at(-1)?.label ?? '');
        if (((0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(old) && (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(now)) || (comesOrGoes && isFreeForm)) {
            for (const label of keys.sort())
                descend({ label, before: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .own */ .ZV)(old, label), after: (0,_core_json_js__WEBPACK_IMPORTED_MODULE_1__/* .own */ .ZV)(now, label) });
        }
        else if (Array.isArray(old) && Array.isArray(now)) {
            for (const pair of (0,_manifests_lists_js__WEBPACK_IMPORTED_MODULE_0__/* .pairItems */ .HO)(old, now)) {
                if (pair.moved)
                    edits.push({ path: [...path], moved: true });
                descend({ ...pair, isItem: true });
            }
        }
        else {
            edits.push({ path: [...path], before: old, after: now });
        }
    };
    visit(before, after);
    return edits;
}


/***/ }),

/***/ 4985:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ls: () => (/* binding */ isInMetadata),
/* harmony export */   TL: () => (/* binding */ genericPath),
/* harmony export */   jV: () => (/* binding */ formatPath)
/* harmony export */ });
/** A key that needs no quotes: `replicas`, `tls-key`. */
const PLAIN_KEY = /^[\w-]+$/;
/** `spec.containers[api].env`, `data["app.conf"]` */
function formatPath(path) {
    const steps = path.map(({ label, isItem }) => {
        if (isItem)
            return `[${JSON.stringify(label).slice(1, -1)}]`;
        return PLAIN_KEY.test(label) ? `.${label}` : `[${JSON.stringify(label)}]`;
    });
    return steps.join('').replace(/^\./, '');
}
/** Whether the path leads to a label or the like, of the object or of a template in it. */
function isInMetadata(path) {
    return path.some(({ label }) => label === 'metadata');
}
/** The path without the names of list items, which is the same for one field in any object. */
function genericPath(path) {
    return formatPath(path.map((step) => (step.isItem ? { label: '*', isItem: true } : step)));
}


/***/ })

};
