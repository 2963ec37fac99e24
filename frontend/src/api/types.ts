// The console's names for the types that scripts/api-types.js makes of docs/openapi.json.
import type { components } from './openapi';

export type Schemas = components['schemas'];

/** The answer of `POST /preview`: a message that may have no id yet. */
export type Preview = Schemas['MessageView'];
export type Message = Preview & { id: string };
export type MessageState = Message['state'];
export type Delivery = Schemas['StationDelivery'];
export type DisplayVerdict = Schemas['DisplayVerdict'];
export type MessageType = Schemas['TypeInfo'];
export type Revision = Schemas['RevisionView'];
export type Transmission = Schemas['TransmissionView'];
export type Outcome = Transmission['outcome'];
export type Station = Schemas['StationView'];
export type Site = Schemas['SiteView'];
export type Reading = Schemas['LatestReading'];
export type Alarm = Schemas['Alarm'];
export type Template = Schemas['Template'];
export type ChartLayer = Schemas['ChartLayer'];
export type ChartFile = Schemas['ChartFileView'];
export type ChartOverlay = Schemas['OverlayView'];
export type User = Schemas['User'];
export type Role = User['role'];
export type ApiKey = Schemas['ApiKey'];
export type AuditEntry = Schemas['AuditEntry'];
