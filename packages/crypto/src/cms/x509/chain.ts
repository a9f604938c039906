// Certification paths (RFC 5280, 6.1), without revocation, policies or name constraints.
import { equalBytes } from '../../bytes';
import type { Certificate } from './certificate';

/** Bounds the work that a signature stuffed with certificates of one name can cause. */
const MOST_SIGNATURE_CHECKS = 100;

function mayIssue(issuer: Certificate, isRoot: boolean, authoritiesBelow: number): boolean {
  const { isAuthority, pathLength, keyUsage } = issuer.extensions;
  if (!isAuthority && !(isRoot && issuer.isVersion1)) return false;
  return authoritiesBelow <= pathLength && (keyUsage?.includes('keyCertSign') ?? true);
}

/**
 * The chain from `signer` to one of `roots`, or undefined where there is none. Every certificate in it is within
 * its dates at `time`, and each is signed by the next, which is an authority. `others` may serve as links, but are
 * never trusted for themselves.
 *
 * The search is breadth first, so each certificate is reached once, by a shortest path, and cycles end.
 */
export function findTrustedChain(
  signer: Certificate,
  others: readonly Certificate[],
  roots: readonly Certificate[],
  time: Date,
): Certificate[] | undefined {
  const isUsable = (link: Certificate) => link.isValidAt(time) && !link.extensions.hasUncheckedCondition;
  const isRoot = (link: Certificate) => roots.some((root) => equalBytes(root.encoded, link.encoded));
  if (!isUsable(signer)) return undefined;
  const unreached = new Set([...roots, ...others].filter((link) => link !== signer && isUsable(link)));
  const paths = [[signer]];
  let checks = 0;
  for (const path of paths) {
    const last = path[path.length - 1];
    if (isRoot(last)) return path;
    for (const issuer of unreached) {
      if (!last.namesAsIssuer(issuer) || !mayIssue(issuer, isRoot(issuer), path.length - 1)) continue;
      if (++checks > MOST_SIGNATURE_CHECKS) return undefined;
      if (!last.isSignedBy(issuer)) continue;
      unreached.delete(issuer);
      paths.push([...path, issuer]);
    }
  }
  return undefined;
}
