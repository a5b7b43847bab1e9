<draft href="ACME_packed/">
  <name>ACME_packed</name>
  <idl>
    interface ACME_packed { const GLenum PACKED_ACME = 7; };
  </idl>
</draft>
