<?xml version="1.0" encoding="UTF-8"?>
<asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
             xmlns:tns="urn:example:captions"
             name="Captions"
             targetNamespace="urn:example:captions">

  <namedType name="Plain">
    <type>
      <prefixed>
        <GSER>
          <choiceOfStrings/>
        </GSER>
        <type>
          <choice>
            <element name="narrow" type="asnx:IA5String"/>
            <element name="wide" type="asnx:BMPString"/>
          </choice>
        </type>
      </prefixed>
    </type>
  </namedType>

  <namedType name="Ordered">
    <type>
      <prefixed>
        <GSER>
          <choiceOfStrings precedence="tns:caption wide Seven-Bit"/>
        </GSER>
        <type>
          <tagged number="1">
            <type>
              <choice>
                <element name="Seven-Bit" identifier="narrow" type="asnx:IA5String"/>
                <element name="wide" type="asnx:BMPString"/>
                <element name="digits" type="asnx:NumericString"/>
                <element ref="tns:caption" identifier="shared"/>
              </choice>
            </type>
          </tagged>
        </type>
      </prefixed>
    </type>
  </namedType>

  <element name="caption" type="asnx:UTF8String"/>

</asnx:module>
