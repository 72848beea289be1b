export const id = 117;
export const ids = [117];
export const modules = {

/***/ 49117:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  syncComment: () => (/* binding */ syncComment)
});

// EXTERNAL MODULE: ./src/report/states.ts
var states = __webpack_require__(49014);
// EXTERNAL MODULE: ./src/report/summary.ts
var summary = __webpack_require__(57994);
// EXTERNAL MODULE: ./src/report/markdown.ts + 9 modules
var markdown = __webpack_require__(38277);
// EXTERNAL MODULE: ./src/report/markdown/escape.ts
var markdown_escape = __webpack_require__(19587);
// EXTERNAL MODULE: ./src/github/key.ts
var key = __webpack_require__(9040);
;// CONCATENATED MODULE: ./src/github/body.ts





/** GitHub limits a comment to this many characters, without saying how it counts. Bytes are never fewer. */
const MAX_BYTES = 65_536;
/** A review comment keeps this much free for the deploy's outcome, which is added to it later. */
const OUTCOME_BYTES = 8_000;
// Marks where the earlier review starts. No report can hold this line, as `withoutMarkers` breaks it up.
const REVIEW_START = '\n<!-- kontemplate-action review -->\n';
/** The title of a review: `### 🟡 1 to create, 2 to update · `, where a label may follow. */
const REVIEWED_COUNTS = /^### \S+ (?:Dry run of \w+: )?([^·\n]*?)(?: · |$)/m;
const REVIEW_TITLE = '\n---\n\n**As reviewed:**\n';
/** The comment's text. A review replaces all that stood there; an outcome goes above the review that it follows. */
function commentBody({ report, event, label }, marker, earlier) {
    const review = marker.kind === 'review' || earlier === undefined ? undefined : reviewIn(earlier, marker);
    const start = `${(0,key/* formatMarker */.gJ)(marker)}\n`;
    const commit = event.pushed?.commit ?? event.head;
    const source = [commit && `Commit ${(0,markdown_escape/* code */.aY)(commit.slice(0, 7))}`, event.runUrl && (0,markdown_escape/* link */.nf)('Workflow run', event.runUrl)];
    const footer = source.some(Boolean) ? `\n<sub>${source.filter(Boolean).join(' · ')}</sub>\n` : '';
    const end = footer + (review === undefined ? '' : REVIEW_TITLE + REVIEW_START + review);
    const maxBytes = MAX_BYTES - (marker.kind === 'review' ? OUTCOME_BYTES : 0) - Buffer.byteLength(start + end);
    const omit = review === undefined ? undefined : partsToOmit(review, report);
    const settings = { maxBytes, label, omit, fileUrl: event.fileUrl, fullReportUrl: event.runUrl };
    return start + (0,markdown/* markdownReport */.q)(report, settings) + end;
}
/** A deploy that did just what was reviewed needs no table of its own: same digest, same counts, same objects. */
function partsToOmit(review, report) {
    const digest = report.digest !== undefined && review.includes((0,markdown_escape/* code */.aY)(report.digest));
    const planned = report.changes.map((change) => ({ ...change, result: undefined }));
    const counts = (0,states/* tally */.N4)(planned, { ...report, command: 'diff' });
    const [, reviewedCounts] = REVIEWED_COUNTS.exec(review) ?? [];
    const isReviewed = ({ action, id, notes = [], isReplaced }) => notes.every((note) => review.includes(note)) &&
        (action === 'unchanged' || isReplaced || review.includes(`${id.name}\``));
    return { digest, changes: digest && !(0,summary/* hasFailed */.WN)(report) && reviewedCounts === counts && planned.every(isReviewed) };
}
function reviewIn({ body, marker }, next) {
    const outdated = next.kind === 'outcome' && next.head !== undefined && (marker.head ?? next.head) !== next.head;
    // An edit in the browser turns the line ends into CRLF.
    const text = body.replaceAll('\r\n', '\n');
    const separator = marker.kind === 'review' ? '\n' : REVIEW_START;
    const index = text.indexOf(separator);
    const review = text.slice(index + separator.length);
    return outdated || index < 0 || Buffer.byteLength(review) > MAX_BYTES - OUTCOME_BYTES ? undefined : review;
}

;// CONCATENATED MODULE: ./src/github/comment.ts




/**
 * Brings this step's comment up to date and gives its URL. It looks before it writes, so it is safe to repeat as a
 * whole: a comment that was stored although its request failed is found, not posted again.
 */
async function syncComment(api, task) {
    const { report, event, warn } = task;
    const pullRequest = await findPullRequest(api, event);
    if (pullRequest === undefined)
        return undefined;
    const marker = markerFor(task);
    const earlier = await findEarlier(api, pullRequest, marker, report);
    if (earlier.length === 0 && !isNews(report))
        return undefined;
    const currentHead = event.head === undefined ? undefined : await api.currentHead(pullRequest);
    // Where there is no comment, a newer commit's run may have found no changes, and an old review would mislead. What a
    // run has applied is worth a comment all the same.
    const overtaken = earlier.length === 0
        ? marker.kind === 'review' && (currentHead ?? marker.head) !== marker.head
        : earlier.some((comment) => isNewer(comment.marker, marker, currentHead));
    if (overtaken) {
        warn({ message: `Pull request #${pullRequest} has moved on since this run's commit, so this run did not comment` });
        return earlier[0]?.url;
    }
    if (earlier.length === 0)
        return (await api.create(pullRequest, commentBody(task, marker))).url;
    for (const comment of earlier) {
        const body = commentBody(task, { ...marker, context: marker.context ?? comment.marker.context }, comment);
        if (body.trimEnd() !== comment.body.trimEnd())
            await api.update(comment.id, body);
    }
    return earlier[0]?.url;
}
async function findPullRequest(api, event) {
    if (event.pullRequest !== undefined)
        return event.pullRequest;
    if (event.pushed !== undefined)
        return api.findMergedPullRequest(event.pushed);
    return event.headLabel === undefined ? undefined : api.findOpenPullRequest(event.headLabel, event.head);
}
function markerFor({ report, event, commentKey }) {
    const isContextUnknown = report.context === undefined && report.comparedWith === undefined && (0,summary/* hasFailed */.WN)(report);
    return {
        step: (0,key/* stepKey */.Ug)(report, commentKey),
        context: isContextUnknown ? undefined : (0,key/* contextKey */.hx)(report),
        run: event.runId,
        head: event.head,
        kind: !(0,states/* writes */.D3)(report) ? 'review' : event.merged ? 'merged' : 'outcome',
    };
}
/**
 * The comments that this run replaces. There is at most one, unless two runs once posted at the same moment or this run
 * cannot tell its context.
 */
async function findEarlier(api, pullRequest, { step, context }, report) {
    const marked = (await api.comments(pullRequest)).flatMap((comment) => {
        const marker = (0,key/* readMarker */.t7)(comment.body);
        return marker?.step === step ? [{ ...comment, marker }] : [];
    });
    if (marked.length === 0)
        return [];
    const login = await api.login();
    const ours = marked.filter(({ author }) => author === login);
    const exact = ours.filter(({ marker }) => marker.context === (0,key/* contextKey */.hx)(report));
    if (exact.length > 0)
        return exact;
    // A run that cannot tell its context replaces every diff that may be its own, and a later run takes up its comment.
    return context === undefined ? ours : ours.filter(({ marker }) => marker.context === undefined);
}
function isNews(report) {
    return (0,summary/* hasChanges */.ik)(report) || (0,summary/* hasFailed */.WN)(report) || (0,summary/* countChanges */.xS)(report).unknown > 0 || report.skippedFor !== undefined;
}
/** Whether a posted comment is about a later state of the pull request than this run is. */
function isNewer(theirs, ours, currentHead) {
    if (ours.kind === 'merged')
        return false;
    if (theirs.kind === 'merged')
        return true;
    if (ours.head !== undefined && (ours.head === theirs.head || ours.head === currentHead))
        return false;
    return (currentHead !== undefined && theirs.head === currentHead) || theirs.run > ours.run;
}


/***/ })

};
