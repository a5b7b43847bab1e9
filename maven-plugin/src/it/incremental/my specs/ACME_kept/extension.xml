<draft href="ACME_kept/">
  <name>ACME_kept</name>
  <idl>
    interface ACME_kept { const GLenum KEPT_ACME = 1; };
  </idl>
</draft>
