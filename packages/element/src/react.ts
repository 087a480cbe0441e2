// All that the element knows of React. Without React none of it has any effect.

type Props = Readonly<Record<string, unknown>>;

/**
 * The props that React last rendered a node with. React has no public way to ask, and does not
 * always hand them over: it leaves objects out of the server's HTML and does not set them when it
 * hydrates, turns them into text for an element that is not defined yet, and sets a prop again
 * only once it has changed.
 */
export function reactProps(node: EventTarget | null): Props | undefined {
  const key = Object.keys(node ?? {}).find((each) => each.startsWith('__reactProps$'));
  return node && key ? Reflect.get(node, key) : undefined;
}

/** Whether React runs an action for this submission. It resets the form when that has ended. */
export function startsReactAction({ target, submitter }: SubmitEvent): boolean {
  const action = reactProps(submitter)?.formAction ?? reactProps(target)?.action;
  return typeof action === 'function';
}

/**
 * The comment with which React's server ends a Suspense boundary. Hydration looks at no sibling
 * after it, and so does not take the element's own nodes for a mismatch.
 */
export function endOfHydration(): Comment {
  return document.createComment('/$');
}
