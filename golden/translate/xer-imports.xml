<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="XerImports">

  <import name="Source"/>

  <namedType name="Holder">
    <type>
      <sequence>
        <element name="data">
          <type>
            <prefixed type="Data">
              <XER>
                <base64/>
              </XER>
            </prefixed>
          </type>
        </element>
      </sequence>
    </type>
  </namedType>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Source">

  <namedType name="Data" type="asnx:OCTET-STRING"/>

</asnx:module>
</modules>
