<draft href="ACME_other/">
  <name>ACME_other</name>
  <idl>
    interface ACME_other {  };
  </idl>
</draft>
