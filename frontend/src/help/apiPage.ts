// The script of api.html. Swagger UI itself comes from the jar.
declare const SwaggerUIBundle: (options: object) => void;

SwaggerUIBundle({
  dom_id: '#api',
  url: '/api/v1/openapi.json',
  // It would otherwise send the document's address to its makers' validator.
  validatorUrl: null,
  // Trying out a POST would put a real message on the air.
  supportedSubmitMethods: ['get'],
  docExpansion: 'list',
  filter: true,
});

export {};
