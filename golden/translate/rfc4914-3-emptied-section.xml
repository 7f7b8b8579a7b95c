<?xml version="1.0" encoding="UTF-8"?>
<modules>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Studio">

  <import name="Camera"/>

  <namedType name="Wedding">
    <type>
      <sequence>
        <element name="cover">
          <type>
            <prefixed type="Image">
              <XER>
                <base64/>
              </XER>
            </prefixed>
          </type>
        </element>
        <optional>
          <element name="pages" type="asnx:INTEGER"/>
          <default literalValue="30"/>
        </optional>
      </sequence>
    </type>
  </namedType>

</asnx:module>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             name="Camera">

  <namedType name="Image" type="asnx:OCTET-STRING"/>

</asnx:module>
</modules>
