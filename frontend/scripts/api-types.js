// Writes the API's TypeScript types. They are never committed, so they cannot lag behind the OpenAPI document.
import { writeFileSync } from 'node:fs';
import openapiTS, { astToString } from 'openapi-typescript';

const types = await openapiTS(new URL('../../docs/openapi.json', import.meta.url), { defaultNonNullable: false });
writeFileSync(new URL('../src/api/openapi.d.ts', import.meta.url), astToString(types));
