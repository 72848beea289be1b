export const id = 212;
export const ids = [212];
export const modules = {

/***/ 4212:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  showReport: () => (/* binding */ showReport)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/core/problems.ts
var problems = __webpack_require__(8155);
// EXTERNAL MODULE: ./src/manifests/json.ts
var json = __webpack_require__(7362);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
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

;// CONCATENATED MODULE: ./src/report/diff/align.ts

/** The search costs the square of the edits, and their product with the length. */
const MOST_EDITS = 1000;
const MOST_COMPARISONS = 20_000_000;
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
    const maxEditLength = Math.min(MOST_EDITS, Math.ceil(MOST_COMPARISONS / (left.length + right.length)));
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

;// CONCATENATED MODULE: ./src/report/diff/lists.ts


/** What tells the items of Kubernetes' lists apart, best first. Two mounts of one volume share their name. */
const NAMING_FIELDS = ['name', 'mountPath', 'containerPort', 'port', 'host', 'path', 'key'];
/** Says which item of the old list became which item of the new one, in the order to show them. */
function pairItems(before, after) {
    for (const field of NAMING_FIELDS) {
        const oldNames = namesOf(before, field);
        const newNames = oldNames && namesOf(after, field);
        if (oldNames && newNames)
            return pairByName({ items: before, names: oldNames }, { items: after, names: newNames });
    }
    return pairByContent(before, after);
}
function namesOf(items, field) {
    const names = new Set();
    for (const item of items) {
        const name = (0,json/* own */.ZV)(item, field);
        if (typeof name !== 'string' && typeof name !== 'number')
            return undefined;
        names.add(String(name));
    }
    return names.size === items.length ? [...names] : undefined;
}
function pairByName(before, after) {
    const oldIndexes = new Map(before.names.map((name, index) => [name, index]));
    const staying = new Set(after.names);
    const gone = (index) => {
        const label = before.names[index] ?? '';
        return staying.has(label) ? [] : [{ label, before: before.items[index] }];
    };
    const present = (index, inOrder) => {
        const label = after.names[index] ?? '';
        const from = oldIndexes.get(label);
        if (from === undefined)
            return { label, after: after.items[index] };
        const moved = inOrder ? undefined : { from: from + 1, to: index + 1 };
        return { label, before: before.items[from], after: after.items[index], moved };
    };
    return align(before.names, after.names).flatMap(({ removed, added, kept }) => [
        ...removed.flatMap(gone),
        ...added.map((index) => present(index, false)),
        ...(kept ? [present(kept[1], true)] : []),
    ]);
}
function pairByContent(before, after) {
    const pair = (from, to) => ({
        label: String(to ?? from),
        before: before[from ?? -1],
        after: after[to ?? -1],
    });
    return align(before.map(json/* canonical */.$N), after.map(json/* canonical */.$N)).flatMap(({ removed, added, kept }) => {
        // As many new items in the place of old ones are those items edited, unless their names say otherwise.
        const edited = removed.length === added.length && removed.every((from, i) => isEdit(before[from], after[added[i] ?? -1]));
        const changed = edited
            ? removed.map((from, i) => pair(from, added[i]))
            : [...removed.map((from) => pair(from, undefined)), ...added.map((to) => pair(undefined, to))];
        return kept ? [...changed, pair(...kept)] : changed;
    });
}
function isEdit(before, after) {
    return (0,json/* isObject */.Gv)(before) === (0,json/* isObject */.Gv)(after) && (0,json/* canonical */.$N)((0,json/* own */.ZV)(before, 'name')) === (0,json/* canonical */.$N)((0,json/* own */.ZV)(after, 'name'));
}

;// CONCATENATED MODULE: ./src/report/diff/edits.ts


function editsBetween(before, after) {
    const edits = [];
    const path = [];
    const descend = (step, old, now) => {
        if (old === now)
            return;
        path.push(step);
        visit(old, now);
        path.pop();
    };
    const visit = (old, now) => {
        if ((0,json/* isObject */.Gv)(old) && (0,json/* isObject */.Gv)(now)) {
            const keys = [...Object.keys(old), ...Object.keys(now).filter((key) => !Object.hasOwn(old, key))];
            for (const label of keys.sort())
                descend({ label }, (0,json/* own */.ZV)(old, label), (0,json/* own */.ZV)(now, label));
        }
        else if (Array.isArray(old) && Array.isArray(now)) {
            for (const pair of pairItems(old, now)) {
                if (pair.moved)
                    edits.push({ path: [...path], moved: true });
                descend({ label: pair.label, isItem: true }, pair.before, pair.after);
            }
        }
        else {
            edits.push({ path: [...path], before: old, after: now });
        }
    };
    visit(before, after);
    return edits;
}

// EXTERNAL MODULE: ./src/core/secrets.ts
var secrets = __webpack_require__(8198);
;// CONCATENATED MODULE: ./src/report/diff/scalars.ts


const LONG_LINE = 200;
const AROUND_CHANGE = 40;
/** Text that YAML would read as another type, or not at all, and text whose white space would not show. */
const NEEDS_QUOTES = [
    /^$|^[\s?:,[\]{}#&*!|>'"%@`]|^-(\s|$)|[\s:]$|: | #|[\t\n\r]| {2}/,
    /^(~|null|true|false|yes|no|on|off|y|n|[-+]?\.(inf|nan))$/i,
    /^[-+]?(\.?\d[\d_]*(\.[\d_]*)?(e[-+]?\d+)?|0[xob][\da-f_]+)$/i,
];
function isMasked(value) {
    return value === secrets/* MASK */.v5 || value === secrets/* MASK_BEFORE */.p8 || value === secrets/* MASK_AFTER */.cb;
}
/** A scalar, or an empty map or list, as YAML: `"1"` and `1` differ. */
function spell(value) {
    const plain = typeof value === 'string' && (isMasked(value) || !NEEDS_QUOTES.some((pattern) => pattern.test(value)));
    return plain ? value : JSON.stringify(value);
}
/** Text of several lines as a YAML block, whose header tells how the text ends. */
function blockOf(text) {
    if (!text.endsWith('\n'))
        return { header: '|-', lines: text.split('\n') };
    return { header: text.endsWith('\n\n') ? '|+' : '|', lines: text.slice(0, -1).split('\n') };
}
/** Two versions of one line, without the far ends that they share if it is long. */
function scalars_focus(before, after) {
    const shorter = Math.min(before.length, after.length);
    if (shorter <= LONG_LINE)
        return [before, after];
    let [head, tail] = [0, 0];
    while (head < shorter && before[head] === after[head])
        head++;
    while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail))
        tail++;
    const cut = (text) => (0,report_text/* excerptOf */.zU)(text, head - AROUND_CHANGE, text.length - tail + AROUND_CHANGE);
    return [cut(before), cut(after)];
}
/** The removed and added lines of one place in a text, so that the eye finds the difference. */
function contrast(removed, added) {
    const squeezed = (line) => line.replace(/[ \t]/g, '');
    const reveal = (lines, others) => {
        const twins = new Set(others.map(squeezed));
        return lines.map((line) => (twins.has(squeezed(line)) ? line.replaceAll(' ', '·').replaceAll('\t', '⇥') : line));
    };
    const [before, after] = [reveal(removed, added), reveal(added, removed)];
    if (before.length !== after.length)
        return [before, after];
    const pairs = before.map((line, index) => scalars_focus(line, after[index] ?? ''));
    return [pairs.map(([line]) => line), pairs.map(([, line]) => line)];
}

;// CONCATENATED MODULE: ./src/report/diff/highlights.ts




/** Longer values are left to the diff. */
const LONGEST_VALUE = 40;
const DATA_FIELDS = ['data', 'binaryData', 'stringData'];
/** Keys that say little without the key above them. */
const VAGUE_PARENTS = ['limits', 'requests', 'labels', 'annotations', 'matchLabels', 'selector', 'nodeSelector'];
const POD_SPECS = [['spec'], ['spec', 'template', 'spec'], ['spec', 'jobTemplate', 'spec', 'template', 'spec']];
/** What matters in a change, most telling first: `image 1.4 → 1.5`, `replicas 2 → 3`, `key password changed`. */
function highlightsOf({ before, after }) {
    if (after === undefined)
        return [];
    if (before === undefined)
        return newWorkload(after);
    const edits = editsBetween(before, after).flatMap(byKey);
    const severalContainers = containersOf(after, 'containers', 'initContainers').length > 1;
    return [...new Set(edits.sort((a, b) => rank(a) - rank(b)).map((edit) => describe(edit, severalContainers)))];
}
function containersOf(object, ...lists) {
    return POD_SPECS.flatMap((path) => lists.flatMap((list) => (0,json/* listAt */.gT)(object, ...path, list)));
}
function newWorkload(object) {
    const images = containersOf(object, 'containers').flatMap((container) => (0,json/* textAt */.$6)(container, 'image') ?? []);
    const replicas = (0,json/* numberAt */.tk)(object, 'spec', 'replicas');
    return [
        ...new Set(images.map((image) => `image ${shortDigest(image)}`)),
        ...(replicas === undefined ? [] : [`replicas ${replicas}`]),
    ];
}
/** A Secret that gains its first key, or loses its last, still names the keys. */
function byKey(edit) {
    const { path, before, after } = edit;
    if (path.length !== 1 || !DATA_FIELDS.includes(path[0]?.label ?? ''))
        return [edit];
    const keys = [before, after].flatMap((side) => ((0,json/* isObject */.Gv)(side) ? Object.keys(side) : []));
    if (keys.length === 0)
        return [edit];
    return keys.map((label) => ({ path: [...path, { label }], before: (0,json/* own */.ZV)(before, label), after: (0,json/* own */.ZV)(after, label) }));
}
function rank({ path }) {
    const key = path.at(-1)?.label;
    if (key === 'image')
        return 0;
    if (key === 'replicas')
        return 1;
    // A version label or a checksum mostly follows from some other edit.
    return path.some(({ label }) => label === 'metadata') ? 3 : 2;
}
function describe({ path, before, after, moved }, severalContainers) {
    const subject = subjectOf(path);
    if (moved)
        return `${subject} reordered`;
    if (before === undefined)
        return `${subject} added`;
    if (after === undefined)
        return `${subject} removed`;
    if (isMasked(before) || isMasked(after))
        return `${subject} changed`;
    if (subject === 'image' && typeof before === 'string' && typeof after === 'string') {
        return `image ${imageChange(before, after)}${severalContainers ? ` (${path.at(-2)?.label})` : ''}`;
    }
    // Quotes tell "1" from 1, and are noise between two texts that have no white space to show.
    const bare = [before, after].every((value) => typeof value === 'string' && /^\S+$/.test(value));
    const values = [before, after].map((value) => (bare ? String(value) : spell(value)));
    const short = values.every((value) => value.length <= LONGEST_VALUE && !value.includes('\\n'));
    return short ? `${subject} ${values.join(' → ')}` : `${subject} changed`;
}
function subjectOf(path) {
    const [last, parent, grandparent] = path.slice(-3).reverse();
    const label = (0,report_text/* clip */.$Q)(last?.label ?? '', LONGEST_VALUE * 2);
    if (last === undefined || parent === undefined)
        return label;
    if (path.length === 2 && DATA_FIELDS.includes(parent.label))
        return `key ${label}`;
    if (last.isItem)
        return /^\d+$/.test(label) ? `${parent.label}[${label}]` : `${parent.label} ${label}`;
    if (grandparent?.label === 'env')
        return `env ${parent.label}${label === 'value' ? '' : ` ${label}`}`;
    const vague = VAGUE_PARENTS.includes(parent.label) || (label === 'name' && !parent.isItem);
    return vague ? `${parent.label}.${label}` : label;
}
/** Only the tags, where the repository stays the same. */
function imageChange(before, after) {
    const [old, now] = [splitImage(before), splitImage(after)];
    const tagsOnly = old.repository === now.repository && old.version !== '' && now.version !== '';
    const whole = tagsOnly ? [old.version, now.version] : [before, after];
    const short = whole.map(shortDigest);
    return (short[0] === short[1] ? whole : short).join(' → ');
}
function splitImage(image) {
    const nameStart = image.lastIndexOf('/') + 1;
    const offset = image.slice(nameStart).search(/[:@]/);
    const end = offset < 0 ? image.length : nameStart + offset;
    return { repository: image.slice(0, end), version: image.slice(end + 1) };
}
function shortDigest(image) {
    return image.replace(/([\da-f]{12})[\da-f]{20,}/g, '$1…');
}

// EXTERNAL MODULE: ./src/manifests/identity.ts
var identity = __webpack_require__(202);
;// CONCATENATED MODULE: ./src/report/summary.ts


/** The actions that alter the cluster, each with its past tense. */
const DONE = { create: 'created', update: 'updated', recreate: 'recreated', delete: 'deleted' };
function isWrite(action) {
    return Object.hasOwn(DONE, action);
}
function onlyRenders({ command }) {
    return command === 'template' || command === 'validate';
}
/** Whether the run set out to alter the cluster, rather than to say what it would do. */
function writes(report) {
    return !onlyRenders(report) && report.command !== 'diff' && !report.dryRun;
}
/** What a run that writes has really done, or what any other run would do. */
function countChanges(report) {
    const count = (...actions) => report.changes.filter((change) => actions.includes(change.action) && !isLeftUndone(change, report)).length;
    return {
        created: count('create'),
        updated: count('update', 'recreate'),
        deleted: count('delete'),
        unchanged: count('unchanged'),
        errors: allErrors(report).length,
        unknown: count('unknown'),
    };
}
function isLeftUndone({ action, result }, report) {
    return writes(report) && isWrite(action) && result !== 'done';
}
function isFailed({ action, result }) {
    return action === 'error' || result === 'failed';
}
function hasChanges(report) {
    const { created, updated, deleted } = countChanges(report);
    return created + updated + deleted > 0;
}
function hasFailed({ errors, failures, changes }) {
    return errors.length > 0 || failures.length > 0 || changes.some(isFailed);
}
function allErrors(report) {
    return [...errorsBeforeWaiting(report), ...report.failures.map(failureProblem)];
}
/** All errors but the rollout failures, which reports show with their diagnosis. */
function errorsBeforeWaiting({ errors, changes }) {
    return [...errors, ...changes.filter(isFailed).map(changeProblem)];
}
function changeProblem({ id, set, at, error = { message: 'failed' } }) {
    const name = (0,identity/* describeId */.p4)(id);
    const message = error.message.includes(name) ? error.message : `${name}: ${error.message}`;
    return { ...error, message, at: error.at ?? at, set: error.set ?? set };
}
function failureProblem({ id, set, at, status, causes }) {
    return { message: [`${(0,identity/* describeId */.p4)(id)} is not ready: ${status}`, ...causes].join('\n'), at, set };
}
/** A word or two for what happens, or happened, to an object: `update`, `updated`, `not updated`. */
function stateOf(change, report) {
    const { action, result } = change;
    if (result === 'failed')
        return 'failed';
    if (action === 'unknown')
        return result === 'done' ? 'applied' : 'not compared';
    if (!isWrite(action) || !writes(report))
        return action;
    return result === 'done' ? DONE[action] : `not ${DONE[action]}`;
}
/** `1 to create, 2 to update`, or `1 created, 2 not updated`. Errors and unchanged objects are left to the caller. */
function tally(changes, report) {
    const counts = new Map();
    const order = ['create', 'update', 'recreate', 'delete', 'unknown'];
    for (const undone of [false, true]) {
        for (const action of order) {
            for (const change of changes) {
                if (change.action !== action || isFailed(change) || isLeftUndone(change, report) !== undone)
                    continue;
                const state = stateOf(change, report);
                const words = state === action ? `to ${state}` : state;
                counts.set(words, (counts.get(words) ?? 0) + 1);
            }
        }
    }
    return Array.from(counts, ([words, count]) => `${(0,report_text/* formatCount */.B4)(count)} ${words}`).join(', ');
}
/** The whole run in one line, which holds no text of the user's. */
function verdict(report) {
    if (hasFailed(report))
        return failedVerdict(report);
    const { command, objects } = report;
    if (onlyRenders(report))
        return `${command === 'template' ? 'Rendered' : 'Validated'} ${(0,report_text/* plural */.LS)(objects, 'object')}`;
    const changes = tally(report.changes, report);
    if (command === 'diff')
        return changes || 'No changes';
    if (report.dryRun)
        return `Dry run of ${command}: ${changes || 'no changes'}`;
    const ready = report.waited && command !== 'delete' ? '; all ready' : '';
    return `${capitalised(command)} succeeded: ${changes || 'no changes'}${ready}`;
}
function failedVerdict(report) {
    const { command, failures } = report;
    const errors = errorsBeforeWaiting(report).length;
    const faults = [
        errors > 0 && (0,report_text/* plural */.LS)(errors, 'error'),
        failures.length > 0 && `${(0,report_text/* plural */.LS)(failures.length, 'object')} not ready`,
    ];
    const untouched = writes(report) && !report.changes.some(({ result }) => result === 'done' || result === 'failed');
    const changes = untouched ? 'nothing was changed' : tally(report.changes, report);
    const name = report.dryRun && command !== 'diff' && !onlyRenders(report) ? `Dry run of ${command}` : command;
    return `${capitalised(name)} failed: ${faults.filter(Boolean).join(', ')}${changes && `; ${changes}`}`;
}
function capitalised(word) {
    return word.charAt(0).toUpperCase() + word.slice(1);
}

;// CONCATENATED MODULE: ./src/report/entries.ts



/** The kinds of entry, in the order in which a reviewer should meet them. */
const CONCERNS = ['failed', 'delete', 'recreate', 'undone', 'unknown', 'update', 'create'];
/** All but the unchanged objects: errors and deletions first, and the rest set by set, as rendered. */
function entriesOf(report) {
    const notReady = new Set(report.failures.map(({ id }) => (0,identity/* keyOf */.TN)(id)));
    const entries = report.changes.flatMap((change) => {
        const stuck = notReady.has((0,identity/* keyOf */.TN)(change.id));
        const concern = stuck ? 'failed' : concernOf(change, report);
        if (concern === undefined)
            return [];
        const state = `${stateOf(change, report)}${stuck ? ', not ready' : ''}`;
        const { action, result } = change;
        // The server has seen what was written.
        const unchecked = result === 'done' ? undefined : change.unchecked;
        const reason = action === 'delete' && report.command !== 'delete' ? 'no longer rendered' : change.reason;
        const notes = [reason, unchecked && `not checked by the server: ${unchecked}`].flatMap((note) => note || []);
        return [{ change, concern, state, highlights: hasDiff(change) ? highlightsOf(change) : [], notes }];
    });
    const rank = ({ concern }) => CONCERNS.indexOf(concern === 'create' ? 'update' : concern);
    return entries.sort((a, b) => rank(a) - rank(b));
}
function concernOf(change, report) {
    if (change.action === 'error' || isFailed(change))
        return 'failed';
    if (change.action === 'unchanged')
        return undefined;
    return isLeftUndone(change, report) ? 'undone' : change.action;
}
/** With only one side, an object that was rejected or not compared would look new or deleted. */
function hasDiff({ action, before, after }) {
    if (action === 'create')
        return after !== undefined;
    return before !== undefined && (action === 'delete' || after !== undefined);
}

;// CONCATENATED MODULE: ./src/report/json.ts



/** Raised when a field goes or changes its meaning. docs/review.md describes the format. */
const FORMAT_VERSION = 1;
/** The plan file. Fields are copied by name, so that a change to our own types cannot alter the format. */
function jsonPlan(report) {
    const { comparedWith, filter } = report;
    const plan = {
        formatVersion: FORMAT_VERSION,
        command: report.command,
        dryRun: report.dryRun,
        clusterFile: report.clusterFile,
        context: report.context,
        filter: { include: filter.include, exclude: filter.exclude, selector: filter.selector },
        comparedWith: comparedWith?.kind === 'base'
            ? { kind: 'base', commit: comparedWith.commit, rendered: comparedWith.rendered }
            : comparedWith && { kind: 'cluster', context: comparedWith.context },
        verdict: verdict(report),
        failed: hasFailed(report),
        changed: hasChanges(report),
        waited: report.waited,
        objects: report.objects,
        digest: report.digest,
        counts: countChanges(report),
        changes: report.changes.map(changeFields),
        failures: report.failures.map(failureFields),
        errors: allErrors(report).map(problemFields),
        warnings: report.warnings.map(problemFields),
    };
    // Every field is always there, so a script need not tell absent from null.
    return `${JSON.stringify(plan, (_, value) => value ?? null, 2)}\n`;
}
function objectFields({ id, set, at }) {
    const { apiVersion, kind, namespace, name } = id;
    return { apiVersion, kind, namespace, name, set, location: locationFields(at) };
}
function changeFields(change) {
    const { action, result, unchecked, reason, error, before, after } = change;
    return {
        action,
        ...objectFields(change),
        result,
        highlights: hasDiff(change) ? highlightsOf(change) : [],
        unchecked,
        reason,
        error: error && problemFields(error),
        before,
        after,
    };
}
function failureFields(failure) {
    const { status, causes, events } = failure;
    const logs = failure.logs.map(({ pod, container, text }) => ({ pod, container, text }));
    return { ...objectFields(failure), status, causes, events, logs };
}
function problemFields({ message, at, set, hint }) {
    return { message, location: locationFields(at), set, hint };
}
function locationFields(at) {
    return at && { file: at.file, line: at.line, column: at.column };
}

// EXTERNAL MODULE: ./src/report/colour.ts
var colour = __webpack_require__(7508);
;// CONCATENATED MODULE: ./src/report/diff/compare.ts




/** Both objects as one YAML-like text, with a sign on each line that differs. */
function compareObjects(before, after) {
    const walk = new Walk();
    walk.fields(before, after, [], '');
    return walk.lines;
}
const FIRST_IN_OBJECT = ['apiVersion', 'kind', 'metadata'];
const FIRST_BELOW = ['name', 'namespace'];
class Walk {
    lines = [];
    fields(before, after, path, indent) {
        const keys = new Set([...Object.keys(before ?? {}), ...Object.keys(after ?? {})]);
        const first = (path.length === 0 ? FIRST_IN_OBJECT : FIRST_BELOW).filter((key) => keys.delete(key));
        for (const key of [...first, ...[...keys].sort()]) {
            const slot = { path: [...path, { label: key }], indent, lead: `${spell(key)}:` };
            this.value((0,json/* own */.ZV)(before, key), (0,json/* own */.ZV)(after, key), slot);
        }
    }
    items(before, after, path, indent) {
        for (const pair of pairItems(before ?? [], after ?? [])) {
            const slot = { path: [...path, { label: pair.label, isItem: true }], indent, lead: '-' };
            if (pair.moved)
                this.add('!', `${indent}# moved from position ${pair.moved.from} to ${pair.moved.to}`, path);
            this.value(pair.before, pair.after, slot);
        }
    }
    value(before, after, slot) {
        if (before !== undefined && after !== undefined && !isComparable(before, after)) {
            this.value(before, undefined, slot);
            this.value(undefined, after, slot);
            return;
        }
        const sign = before === undefined ? '+' : after === undefined ? '-' : ' ';
        const shape = shapeOf(after) === 'text' ? 'text' : shapeOf(before ?? after);
        const inner = `${slot.indent}  `;
        const start = this.lines.length;
        if (shape === 'map') {
            this.addAt(slot, sign);
            this.fields(only(before, json/* isObject */.Gv), only(after, json/* isObject */.Gv), slot.path, inner);
            if (slot.lead === '-')
                this.joinDash(start, slot.indent);
        }
        else if (shape === 'list') {
            this.addAt(slot, sign);
            this.items(only(before, Array.isArray), only(after, Array.isArray), slot.path, inner);
        }
        else if (shape === 'text') {
            this.text(only(before, isText), only(after, isText), slot);
        }
        else {
            this.line(before === undefined ? before : spell(before), after === undefined ? after : spell(after), slot);
        }
    }
    text(before, after, slot) {
        const [old, now] = [before, after].map((text) => (text === undefined ? undefined : blockOf(text)));
        const [oldLines, newLines] = [old?.lines ?? [], now?.lines ?? []];
        const add = (sign, line = '') => this.add(sign, `${slot.indent}  ${line}`, slot.path);
        this.line(old?.header, now?.header, slot);
        for (const { removed, added, kept } of align(oldLines, newLines)) {
            if (removed.length + added.length > 0) {
                const pick = (indexes, lines) => indexes.map((i) => lines[i] ?? '');
                const [minus, plus] = contrast(pick(removed, oldLines), pick(added, newLines));
                for (const line of minus)
                    add('-', line);
                for (const line of plus)
                    add('+', line);
            }
            if (kept)
                add(' ', newLines[kept[1]]);
        }
    }
    line(before, after, slot) {
        if (before === after)
            return this.addAt(slot, ' ', after);
        const [old, now] = before === undefined || after === undefined ? [before, after] : scalars_focus(before, after);
        if (old !== undefined)
            this.addAt(slot, '-', old);
        if (now !== undefined)
            this.addAt(slot, '+', now);
    }
    /** Puts an item's first field on the line of its dash, unless that would make the item look added or removed. */
    joinDash(start, indent) {
        const [dash, first] = this.lines.slice(start, start + 2);
        if (dash === undefined || dash.sign !== first?.sign)
            return;
        this.lines.splice(start, 2, { ...dash, text: `${indent}- ${first.text.slice(indent.length + 2)}` });
    }
    addAt({ path, indent, lead }, sign, value) {
        this.add(sign, `${indent}${lead}${value === undefined ? '' : ` ${value}`}`, path.slice(0, -1));
    }
    add(sign, text, within) {
        this.lines.push({ sign, text, within });
    }
}
/** An empty map or list is written on one line, as a scalar is. */
function shapeOf(value) {
    if (Array.isArray(value))
        return value.length > 0 ? 'list' : 'scalar';
    if ((0,json/* isObject */.Gv)(value))
        return Object.keys(value).length > 0 ? 'map' : 'scalar';
    return isText(value) && value.includes('\n') ? 'text' : 'scalar';
}
function isComparable(before, after) {
    return shapeOf(before) === shapeOf(after) || (isText(before) && isText(after));
}
function isText(value) {
    return typeof value === 'string';
}
function only(value, is) {
    return is(value) ? value : undefined;
}

;// CONCATENATED MODULE: ./src/report/diff/hunks.ts


const CONTEXT_LINES = 3;
const CONTEXT_WIDTH = 200;
/** The diff of one object, with no hidden characters. Each line starts with `@@`, `-`, `+`, `!` or a space. */
function diffLines({ before, after }) {
    const lines = compareObjects(before, after);
    if (before === undefined || after === undefined)
        return lines.map(format);
    return hunksOf(lines).flatMap(({ first, last }) => [
        `@@ ${(0,report_text/* visible */.RK)((0,report_text/* clip */.$Q)(formatPath(lines[first]?.within ?? []), CONTEXT_WIDTH)) || 'top level'} @@`,
        ...lines.slice(contextEdge(lines, first, -1), contextEdge(lines, last, 1) + 1).map(format),
    ]);
}
/** `spec.containers[api].env`, `data["app.conf"]` */
function formatPath(path) {
    const steps = path.map(({ label, isItem }) => {
        if (isItem)
            return `[${JSON.stringify(label).slice(1, -1)}]`;
        return /^[\w-]+$/.test(label) ? `.${label}` : `[${JSON.stringify(label)}]`;
    });
    return steps.join('').replace(/^\./, '');
}
/** The first and last changed line of each run of changes that lie close together. */
function hunksOf(lines) {
    const hunks = [];
    lines.forEach(({ sign }, index) => {
        if (sign === ' ')
            return;
        const hunk = hunks.at(-1);
        if (hunk !== undefined && index - hunk.last <= 2 * CONTEXT_LINES + 1)
            hunk.last = index;
        else
            hunks.push({ first: index, last: index });
    });
    return hunks;
}
/** Context stays in the map, list or text of the change, and its key: lines from elsewhere would belie the header. */
function contextEdge(lines, changed, direction) {
    const depth = lines[changed]?.within.length ?? 0;
    for (let distance = 1; distance <= CONTEXT_LINES; distance++) {
        const index = changed + direction * distance;
        if ((lines[index]?.within.length ?? -1) < depth)
            return direction < 0 ? Math.max(0, index) : index - 1;
    }
    return changed + direction * CONTEXT_LINES;
}
function format({ sign, text }) {
    return `${sign} ${(0,report_text/* visible */.RK)(sign === ' ' ? (0,report_text/* clip */.$Q)(text, CONTEXT_WIDTH) : text)}`;
}

;// CONCATENATED MODULE: ./src/report/terminal.ts







const MOST_HIGHLIGHTS = 4;
const CONCERN_COLOURS = {
    failed: 'red',
    delete: 'red',
    recreate: 'yellow',
    undone: 'dim',
    unknown: 'yellow',
    update: 'yellow',
    create: 'green',
};
const SIGN_COLOURS = { '-': 'red', '+': 'green', '!': 'yellow', '@': 'cyan' };
/** Diffs, results, diagnoses and, last, the verdict, with no newline at the end. Errors and warnings are not in it. */
function terminalReport(report, settings) {
    const paint = (0,colour/* painter */.C)(settings);
    const entries = entriesOf(report).map((entry) => entryText(entry, report, paint));
    const sections = [
        entries.join('\n').trimEnd(),
        ...report.failures.map((failure) => diagnosis(failure, paint)),
        paint(hasFailed(report) ? 'red' : 'bold', verdict(report)),
    ];
    return sections.filter((section) => section !== '').join('\n\n');
}
function entryText({ change, concern, state, highlights, notes }, report, paint) {
    const origin = [change.set, change.at && (0,problems/* formatLocation */.j$)(change.at)].filter(Boolean).join(', ');
    const heading = [
        `${paint(CONCERN_COLOURS[concern], state)} ${paint('bold', (0,report_text/* oneLine */.TN)((0,identity/* describeId */.p4)(change.id)))}`,
        highlights.length > 0 ? `: ${(0,report_text/* listSome */.XT)(highlights, MOST_HIGHLIGHTS, (text) => (0,report_text/* oneLine */.TN)((0,report_text/* clip */.$Q)(text, 200)))}` : '',
        origin && paint('dim', ` (${(0,report_text/* oneLine */.TN)(origin)})`),
    ];
    // The whole text of every new object would bury a deploy's outcome.
    const shown = hasDiff(change) && (!writes(report) || concern === 'update' || concern === 'recreate');
    const diff = shown ? diffLines(change).map((line) => paint(SIGN_COLOURS[line.charAt(0)], line)) : [];
    const lines = [heading.join(''), ...notes.map((note) => paint('dim', `  (${(0,report_text/* oneLine */.TN)(note)})`)), ...diff];
    return lines.join('\n') + (diff.length > 0 ? '\n' : '');
}
function diagnosis({ id, status, causes, events, logs }, paint) {
    const list = (title, texts) => texts.length === 0
        ? []
        : [`  ${paint('bold', `${(0,report_text/* oneLine */.TN)(title)}:`)}`, ...texts.flatMap(report_text/* linesOf */.Dx).map((line) => `    ${(0,report_text/* visible */.RK)(line)}`)];
    return [
        `${paint('red', `${(0,report_text/* oneLine */.TN)((0,identity/* describeId */.p4)(id))} is not ready`)}: ${(0,report_text/* oneLine */.TN)(status)}`,
        ...list('Cause', causes),
        ...list('Warning events', events),
        ...logs.flatMap(({ pod, container, text }) => list(`Last log lines of ${pod}, container ${container}`, [text])),
    ].join('\n');
}

// EXTERNAL MODULE: ./src/cli/terminal.ts
var terminal = __webpack_require__(1028);
;// CONCATENATED MODULE: ./src/cli/show.ts







/** Shows the report of any command but `template`. After a failure, all of it goes to standard error. */
async function showReport(report, planFile) {
    const failed = hasFailed(report);
    const text = terminalReport(report, { colour: (0,terminal/* hasColour */.PG)(failed ? process.stderr : process.stdout) });
    await (0,terminal/* tellProblems */.sG)(report.warnings, 'warning');
    await (0,terminal/* tellProblems */.sG)(allErrors(report), 'error');
    if (failed)
        (0,terminal/* tell */.qz)(text);
    try {
        if (planFile !== undefined)
            writePlan(report, planFile);
    }
    catch (error) {
        // What a deploy did must be told even so.
        if (!failed)
            (0,terminal/* tell */.qz)(text);
        throw new problems/* UserError */.yo(`Cannot write the plan: ${error.message}`);
    }
    if (failed)
        return 'failed';
    await (0,terminal/* print */.yy)((0,terminal/* asLines */.Ih)(text));
    return hasChanges(report) ? 'changed' : 'same';
}
function writePlan(report, file) {
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(file), { recursive: true });
    (0,external_node_fs_.writeFileSync)(file, jsonPlan(report));
}


/***/ }),

/***/ 7508:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ painter)
/* harmony export */ });
const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
function painter(settings) {
    return (colour, text) => (settings.colour && colour !== undefined ? `\x1b[${CODES[colour]}m${text}\x1b[0m` : text);
}


/***/ }),

/***/ 5655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   B4: () => (/* binding */ formatCount),
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   RK: () => (/* binding */ visible),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   XT: () => (/* binding */ listSome),
/* harmony export */   zU: () => (/* binding */ excerptOf)
/* harmony export */ });
// Controls, lone surrogates, and what is invisible or turns the direction of text. Tabs and newlines are not among them.
const HIDDEN = /[^\P{C}\t\n]|[^\P{Z} ]/gu;
/** Spells out every character that a terminal would obey or a reader could not see. */
function visible(text) {
    return text.replace(HIDDEN, (character) => {
        if (character === '\r')
            return '␍';
        const code = (character.codePointAt(0) ?? 0).toString(16);
        return code.length > 4 ? `\\U${code.padStart(8, '0')}` : `\\u${code.padStart(4, '0')}`;
    });
}
function oneLine(text) {
    return visible(text.replace(/\r?\n|\t/g, ' '));
}
/** The lines of a message or a log, where CRLF is just a line's end. */
function linesOf(text) {
    return text.trimEnd().split(/\r?\n/);
}
/** A part of `text`, with `…` where more was cut off. Never halves a surrogate pair. */
function excerptOf(text, start, end) {
    const boundary = (index) => ((text.codePointAt(index - 1) ?? 0) > 0xffff ? index - 1 : index);
    const part = text.slice(boundary(Math.max(0, start)), boundary(end));
    return `${start > 0 ? '…' : ''}${part}${end < text.length ? '…' : ''}`;
}
function clip(text, length) {
    return excerptOf(text, 0, length);
}
/** `2,000`, without the cost of loading Intl. */
function formatCount(count) {
    return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
function plural(count, noun) {
    return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}
/** The first `most` of `items`, and how many more there are. */
function listSome(items, most, spell = String, separator = ', ') {
    const rest = items.length > most ? ` and ${formatCount(items.length - most)} more` : '';
    const named = items.slice(0, most).map((item) => spell(item));
    return named.join(separator) + rest;
}


/***/ })

};
