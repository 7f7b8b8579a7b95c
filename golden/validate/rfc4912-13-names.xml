<modules xmlns:asnx="urn:ietf:params:xml:ns:asnx">
  <asnx:module name="INTEGER"><namedType name="T" type="asnx:NULL"/></asnx:module> <!-- ERROR asnx/structure "INTEGER" "is a reserved word" -->
  <asnx:module name="TIME" identifier="1.2"><namedType name="T" type="asnx:NULL"/></asnx:module>
  <asnx:module name="M">
    <import name="SYNTAX"/> <!-- ERROR asnx/structure "SYNTAX" "is a reserved word" --> <!-- WARNING asn1/missing-module "SYNTAX" -->
    <namedType name="Reserved"><type><expanded name="SET" type="asnx:NULL"/></type></namedType> <!-- ERROR asnx/structure "SET" "is a reserved word" -->
    <namedType name="Newer"><type><expanded name="DATE" type="asnx:NULL"><module name="TIME"/></expanded></type></namedType>
    <namedType name="Anonymous"><type><expanded name="Box" type="asnx:NULL"><module/></expanded></type></namedType> <!-- ERROR asnx/structure "module" "needs the attribute name, identifier or schemaIdentity" -->
    <namedType name="Numbered"><type><expanded name="Crate" type="asnx:NULL"><module identifier="1.2"/></expanded></type></namedType>
    <namedClass name="KIND"><class><expanded name="Make" class="asnx:TYPE-IDENTIFIER"/></class></namedClass> <!-- WARNING asn1/bad-class "Make" "no small letters" -->
  </asnx:module>
</modules>
