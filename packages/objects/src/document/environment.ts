import { type Limits, resolveLimits } from '@platen/pdf-parser';
import { TypeRegistry } from '../model/type-registry';
import { ModelError } from '../model-error';

/** What a host chooses for all of its documents. */
export interface EnvironmentOptions {
  readonly limits?: Partial<Limits>;
  /** Folders that are searched for fonts before the system's. */
  readonly fontDirs?: readonly string[];
  /** Refuses every edit. */
  readonly readOnly?: boolean;
}

/** What outlives one document: limits, types of object, and services such as the fonts that were registered. */
export class Environment {
  readonly limits: Limits;
  readonly fontDirs: readonly string[];
  readonly isReadOnly: boolean;
  private registry: TypeRegistry | undefined = undefined;
  private services: Map<unknown, unknown> | undefined = undefined;

  /** @throws PdfError `argument` for an unknown limit, or ModelError `argument` */
  constructor(options?: EnvironmentOptions) {
    this.limits = resolveLimits(options?.limits);
    this.fontDirs = options?.fontDirs ?? [];
    if (!Array.isArray(this.fontDirs) || this.fontDirs.some((folder) => typeof folder !== 'string')) {
      throw new ModelError('argument', 'fontDirs must be an array of paths');
    }
    this.isReadOnly = Boolean(options?.readOnly);
  }

  get types(): TypeRegistry {
    this.registry ??= new TypeRegistry();
    return this.registry;
  }

  /** This environment's instance of `Kind`, made on first use. */
  service<T>(Kind: new (environment: Environment) => T): T {
    this.services ??= new Map();
    return serviceIn(this.services, Kind, this);
  }
}

/** The instance of `Kind` that `owner` keeps in `services`. */
export function serviceIn<Owner, T>(services: Map<unknown, unknown>, Kind: new (owner: Owner) => T, owner: Owner): T {
  let instance = services.get(Kind) as T | undefined;
  if (instance === undefined) {
    instance = new Kind(owner);
    services.set(Kind, instance);
  }
  return instance;
}
