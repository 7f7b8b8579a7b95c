<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Wire">

  <namedType name="Frame">
    <type>
      <expanded name="Chunk">
        <module name="Json"/>
        <type>
          <sequence>
            <element name="head">
              <type explicit="true">
                <expanded type="asnx:OCTET-STRING">
                  <module name="Wire"/>
                </expanded>
              </type>
            </element>
            <element name="body" type="asnx:OCTET-STRING"/>
          </sequence>
        </type>
      </expanded>
    </type>
  </namedType>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Json">

  <annotation><asn1:notation xmlns:asn1="https://github.com/asnx/asnx/notation/1" kind="section">ENCODING-CONTROL JER
[BASE64] OCTET STRING
    [ARRAY] Pair</asn1:notation></annotation>

  <namedType name="Own">
    <type>
      <sequence>
        <element name="head">
          <type ref="asnx:NULL" explicit="true"/>
        </element>
        <element name="body" type="asnx:OCTET-STRING"/>
      </sequence>
    </type>
  </namedType>

  <namedType name="Named">
    <type>
      <expanded name="Pair">
        <module name="Json"/>
        <type>
          <sequence>
            <element name="first">
              <type ref="asnx:NULL" explicit="true"/>
            </element>
          </sequence>
        </type>
      </expanded>
    </type>
  </namedType>

</asnx:module>
</modules>
