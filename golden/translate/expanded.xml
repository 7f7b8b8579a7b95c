<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="User"
             schemaIdentity="urn:x-asn1-module:User">

  <import name="Library" identifier="2.999.2" schemaIdentity="urn:oid:2.999.2"/>

  <namedType name="Label" type="asnx:BOOLEAN"/>

  <namedType name="Boxed">
    <type>
      <expanded name="Box">
        <module name="Library" identifier="2.999.2" schemaIdentity="urn:oid:2.999.2"/>
        <type>
          <sequence>
            <element name="label">
              <type ref="Label" context="urn:oid:2.999.2"/>
            </element>
            <element name="content">
              <type explicit="true">
                <expanded>
                  <module name="User" schemaIdentity="urn:x-asn1-module:User"/>
                  <type ref="Label" context="urn:x-asn1-module:User"/>
                </expanded>
              </type>
            </element>
          </sequence>
        </type>
      </expanded>
    </type>
  </namedType>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Library"
             identifier="2.999.2"
             schemaIdentity="urn:oid:2.999.2"
             tagDefault="explicit">

  <namedType name="Label" type="asnx:UTF8String"/>

</asnx:module>
</modules>
